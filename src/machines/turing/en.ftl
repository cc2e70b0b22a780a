machine-turing = Turing machine
option-tape = The initial tape, in place of the program's
option-start = The start state of a plain table

## Errors in a structured program

expected = { $wanted } is expected here, not `{ $found }`
wanted-number = a number
wanted-text = a text in double quotes
wanted-name = a procedure's name
wanted-statement = a statement
wanted-x-operation = `=`, `++` or `--`
wanted-equality = `==` or `!=`
wanted-test = a test such as `read == "a"` or `x < 5`
missing-semicolon = a `;` is missing before `{ $found }`
missing-semicolon-hint = put it after the statement on line { $line }
unfinished = the file ends before this `{ $keyword }` does
unfinished-hint = { $wanted } is missing
unclosed-text = this text has no closing quote
unclosed-text-hint = close it with `"` on the same line
unclosed-comment = this comment never ends
unclosed-comment-hint = close it with `*/`
no-alphabet = a program begins with `Set_alphabet`
no-alphabet-hint = for example, `Set_alphabet "a b";`
no-main = there is no procedure `main`
no-main-hint = the run starts there: add `proc main() {"{"} … {"}"}`
not-a-statement = `{ $word }` begins no statement
not-a-statement-hint = the statements are move_left, move_right, write, call, x, if and while
lonely-else = this `else` follows no `if`
call-without-call = `{ $name }` is a procedure
call-without-call-hint = to run it, write `call { $name };`
second-variable = there is only one variable, x
second-variable-hint = keep other data on the tape
no-arithmetic = only a number can be assigned to x
no-arithmetic-hint = to count, write `x++;` or `x--;`
out-of-range = { $number } is outside -128..127
out-of-range-hint = x has eight bits, and one of them is the sign
only-less = x can only be compared with `<`
only-less-hint = write `x < N` with a number in -128..127
write-instead = write `{ $condition }`
marker-only-read = `{ $symbol }` is a marker, and can only be read
marker-only-read-hint = mark your own places with a symbol of your own
blank-declared = `blank` cannot be declared
blank-declared-hint = every alphabet has it already; remove it from the list
symbol-twice = the symbol `{ $symbol }` is declared twice
not-in-alphabet = the symbol `{ $symbol }` is not in the alphabet
not-in-alphabet-hint = add it to `Set_alphabet`, where spaces separate the symbols
procedure-twice = the procedure `{ $name }` is defined twice
no-procedure = there is no procedure `{ $name }`
defined-below = the procedure `{ $name }` is defined below its call
defined-below-hint = move it up, above `{ $caller }`
recursion = `{ $name }` calls itself, but recursion needs a stack and this machine has none
recursion-hint = use `while`

## Limits

too-deep = the program is too large: blocks and brackets nest more than { $most } deep
many-statements = the program is too large: it has more than { $most } statements
many-statements-hint = each call is replaced with a copy of its procedure; repeat with `while` instead
many-rules = the program is too large: its table has more than { $most } rules
many-symbols = the alphabet is too large: it has more than { $most } symbols
long-tape = the initial tape is too large: it goes past cell { $most }

## Warnings about a structured program

no-setup = there is no `Setup`, so the tape starts blank
no-setup-hint = if that is meant, add `Setup "";`
unused-procedure = the procedure `{ $name }` is never called
unused-symbol = the symbol `{ $symbol }` is never used
never-less = x is never less than -128, yet this test still sends the head to cell 0
read-after-x = after a test of x this `read` sees cell 0: every x operation sends the head there
read-after-x-hint = to see the cell that the head was on, put `read` first
move-is-lost = this move is lost: the x operation after it sends the head to cell 0
move-is-lost-hint = move after the x operation, or mark the cell with a symbol and walk back to it
loop-moves-and-counts = this loop moves the head and uses x, but every x operation sends the head to cell 0
loop-moves-and-counts-hint = make sure that each round finds its place again, by a mark on the tape
left-to-blank = left of cell 0 nothing is blank, so this loop can stand on BOM forever
left-to-blank-hint = to find the start of the tape, write `read != "EOM"`
empty-body = the body of this `{ $keyword }` is empty

## Plain tables

no-rules = the table has no rules
no-rules-hint = write one a line, such as `0 _ 1 r halt`
few-fields = a rule has five fields, and this one has { $count }
few-fields-hint = write STATE SYMBOL NEW-SYMBOL DIRECTION NEW-STATE; a comment starts with `;`
extra-field = `{ $word }` stands after the end of the rule
extra-field-hint = only a `!` may follow, or a comment that starts with `;`
long-symbol = `{ $symbol }` is more than one character
long-symbol-hint = a symbol is one character, and `_` is the blank
bad-direction = `{ $word }` is not a direction
bad-direction-hint = write `l` for left, `r` for right or `*` to stay
replaced-rule = this rule is never used: the one on line { $line } has the same state and symbol
replaced-rule-hint = the later one wins; remove one of them
no-start = the start state `{ $state }` has no rule
no-start-hint = rename a state, or start elsewhere with `--option start={ $first }`
dead-end = the state `{ $state }` has no rule
dead-end-hint = to end the run there, begin its name with `halt`
perhaps-state = did you mean `{ $state }`?
unreachable-state = the state `{ $state }` is unreachable: no rule leads to it from the start
rule-after-halt = the state `{ $state }` halts, so its rules are never used
rule-after-halt-hint = every state whose name begins with `halt` ends the run
no-word = there is no table
no-word-hint = write it as one word, such as `1RB1LB_1LA1RZ`
second-word = the table is one word, and this is a second
second-word-hint = join the rows with `_`; a comment starts with `;`
many-rows = the table has more than { $most } rows
bad-row = a row has 2 to 10 entries
bad-row-hint = an entry is three characters, such as `1RB`, and `_` separates the rows
ragged-row = this row does not have { $count } entries of three characters
ragged-row-hint = every row has an entry for each symbol; `---` halts
bad-entry = `{ $entry }` is not an entry
bad-entry-hint = write a digit, `L` or `R`, and a capital letter, such as `1RB`
not-a-digit = `{ $symbol }` is not in this machine's alphabet, the digits 0 to { $last }
starts-halted = a table that starts in a halting state cannot be written with the start state `0`

## Places

beyond-the-tape = cell { $cell } is beyond the tape limit, ±{ $most }
left-of-bom = there is no cell { $cell }: the tape begins at -10, with BOM
name-a-range = the tape is too long to give whole; name a range, as in `tape[0..100]`
set-one-cell = the tape is set cell by cell
set-one-cell-hint = write `tape[0]`, or use the option `tape`
needs-word = { $value } is neither a symbol nor a state
needs-word-hint = write its name in quotes
not-one-character = a symbol is one character, other than `*` or a space, and `{ $symbol }` is not
not-a-state = `{ $state }` cannot be the name of a state
no-row = the table has no row for the state `{ $state }`
tables-have-no-x = a plain table has no x
states-are-compiled = the states of a structured program are the compiler's, and cannot be chosen
states-are-compiled-hint = it always starts at `main`
head-is-busy = the head cannot be moved inside a statement
head-is-busy-hint = `step` to its end first
only-read = `{ $name }` follows from the rest, and cannot be set
only-read-hint = set `tape[i]` or `head`

## Stops

no-rule = there is no rule for the state `{ $state }` and the symbol { $symbol }, so the machine halts
tape-limit = the head has reached the tape limit, at cell { $cell }
tape-limit-hint = look for a loop that moves and never stops
idle-rules = the machine loops forever: from the state `{ $state }` on { $symbol }, its rules change nothing and lead back here
idle-rules-hint = one of them must move, write or halt
idle-statements = the machine loops forever: the head stays on { $symbol } in cell { $cell }, and nothing changes
idle-statements-hint = each round of the loop must move the head or write
idle-at-bom = the machine loops forever: the head is on BOM, where `move_left` stays put
idle-at-bom-hint = to find the start of the tape, write `read != "EOM"`

## Invariants

law-markers = BOM at -10, EOM at -1
law-bits = -9..-2 hold 0 or 1
law-left-bound = head at -10 or right
law-abi = x leaves the head at 0
law-system-write = no write at -10..-1
is-broken = the invariant `{ $name }` is broken: { $detail }
is-broken-hint = repair it, or step back
would-break = the next step would break the invariant `{ $name }`: { $detail }
leave-a-spare-cell = leave a spare cell at 0
cell-holds = cell { $cell } holds { $symbol }
cell-would-hold = cell { $cell } would hold { $symbol }
head-is-at = the head is at cell { $cell }
head-would-be-at = the head would be at cell { $cell }
write-in-zone = cell { $cell } is in the system zone

## Explanations

saw = in state { $state } the head reads { $symbol } in cell { $cell }
wrote = writes { $symbol }
went-left = moves left
went-right = moves right
stayed = stays
became = the state becomes { $state }
halted-in = the machine halts in { $state }
cell-written = cell { $cell } becomes { $new }; it held { $old }
head-moved = the head moves to cell { $cell }, which holds { $symbol }
stopped-by-bom = the tape ends at BOM, so the head stays
called = the run enters { $name }
nothing-to-do = main is empty, so the machine halts
seeking = looking for { $marker }, the head passes { $symbol } and goes to cell { $cell }
turned-back = this is BOM, so EOM is behind: the head turns back
arrived = the head finds { $marker } and steps onto the bit of weight { $weight }
bit-set = the bit of weight { $weight } becomes { $bit }
carry-goes-on = at weight { $weight }, 1 + 1 leaves 0, and the carry goes left
carry-ends = at weight { $weight }, 0 + 1 is 1, and the carry stops
borrow-goes-on = at weight { $weight }, 0 - 1 leaves 1, and it borrows from the left
borrow-ends = at weight { $weight }, 1 - 1 is 0, and the borrowing stops
ran-out-of-bits = there are no more bits, so the carry is dropped at BOM
bit-same = the bit of weight { $weight } is { $bit }, as in { $limit }, so the next one must decide
bit-less = the bit of weight { $weight } is { $bit }, which settles it: x is less than { $limit }
bit-not-less = the bit of weight { $weight } is { $bit }, which settles it: x is not less than { $limit }
returning = on its way back to cell 0, the head goes to cell { $cell }
came-home = the head passes EOM and ends at cell 0, as after every x operation
loop-goes-on = the condition holds, so the loop's body runs
loop-ends = the condition fails, so the loop ends
branch-taken = the condition holds, so its block runs
branch-skipped = the condition fails, so its block is skipped
x-assigned = x becomes { $new }; it was { $old }
x-computed = x becomes { $sum } = { $new }
x-wrapped = { $sum } = { $exact } does not fit in eight bits, so x wraps round to { $new }
x-is = x is { $x }
round-trip = the head is back at cell 0 after { $steps } { $steps ->
        [one] step
       *[other] steps
    }
sent-home = after { $steps } { $steps ->
        [one] step
       *[other] steps
    } the head is at cell 0, no longer at { $cell }

## Panes

pane-tape = Tape
pane-invariants = Invariants
pane-table = Table
pane-calls = Calls
mark-head = head
tape-caption = cell { $cell } · state { $state }
zone-caption = system zone: x = { $x }
phase-user = phase: user
phase-seek = phase: seek a marker
phase-bits = phase: bits
phase-return = phase: return to 0

## Reference cards

topic-alphabet = the symbols, first of all; blank needs no listing
topic-setup = the tape, from cell 0
topic-proc = a procedure; the run starts at main
topic-call = run a procedure that is defined above
topic-left = a cell to the left; on BOM it stays
topic-right = a cell to the right
topic-write = write under the head, from cell 0 up
topic-x = x is -128..127; the head ends at cell 0
topic-while = repeat while the condition holds
topic-if = choose by a condition
topic-read = test the cell; also != and "blank", "BOM", "EOM"
topic-less = the only test of x; the head ends at cell 0
topic-joints = join tests, from the tightest
topic-slashes = comments
topic-rule = state, symbol, new symbol, direction, new state
topic-direction = move left, move right, or stay; the new state follows
topic-blank = the blank symbol
topic-star = any state or symbol; as a new one, no change
topic-halting = the run starts in 0, and ends in any halt…
topic-mark = after a rule: pause when it has been applied
topic-initial = the tape; a * stands before the head
topic-entry = write a digit, move L or R, go to a state
topic-rows = rows for A, B, …; in each, entries for 0, 1, …
topic-no-row = a letter with no row halts
topic-dashes = the same as 1RZ

## Languages and samples

language-tm = a structured program
language-tmt = a table of rules
language-bb = a busy beaver table
sample-count-to-ten = Counts in x, which lives on the tape
sample-overflow = The carry of 127 + 1 ripples to the sign
sample-binary-increment = Adds one to a binary number
sample-palindrome = Checks a word from both ends
sample-broken-invariant = Writes where it must not, and is stopped
sample-unary-addition = Adds strokes, by a table of rules
sample-busy-beaver-4 = The four-state champion: 107 steps
sample-busy-beaver-5 = The five-state champion: 47 million steps
