machine-mka = Ray machine (mka)
machine-smau = Ray messages (smau)
option-output = The ray that is printed at the end
option-format = text, or number for the usual order of digits
option-tail-RAY = Endless rays, each with the text that repeats: x=abc; y=0
option-handlers = An edited handler file
option-paper = Errata to run as the paper has them, 1 to 18: 10,13
language-si = the language SI
language-smau = handlers
sample-first-letter = Compares a first letter; has an input
sample-reverse = Reverses a string
sample-is-palindrome = Is it a palindrome?
sample-long-addition = Adds long numbers by columns
sample-subroutine = A subroutine with a return label
sample-packet = Two commands, message by message

## Errors

unclosed-comment = this comment is not closed
unclosed-comment-hint = end it with `*/`
unexpected = { $wanted } is wanted, not `{ $found }`
unexpected-end = { $wanted } is missing
wanted-sign = `{ $sign }`
wanted-label = a label's name
wanted-command = a command
wanted-right-side = a function or a constant
wanted-operand = a ray or a constant
bad-remark = this `/#` is not a constant
bad-remark-hint = write `/# 2: a remark #/` on one line
leading-zero = the number { $digits } begins with 0
leading-zero-hint = `Const({ $digits })` is these digits as text
unclosed-const = this `Const` does not end on its line
unclosed-const-hint = as a right side it ends with `);` and then a space or the line's end
no-commands = the program has no commands
no-commands-hint = the shortest one is `.;`
read-only = `{ $name }` is read-only
bare-ray = a ray cannot be a right side; write `Value({ $name })`
unknown-function = there is no function `{ $name }`
unknown-function-hint = there are Value, len, Chr, from, str, Comp, Next and Previous
nested-call = a function cannot be an operand
nested-call-hint = put its value on a ray first
operand-count = `{ $name }` is written `{ $usage }`
reserved-name = `goto` cannot name a ray
unknown-output = the option `output` names `{ $name }`, and there is no such ray
bad-format = the option `format` is `text` or `number`, not `{ $value }`
endless-output = the output ray `{ $name }` cannot be endless
bad-tail = `tail.{ $name }` needs a ray's name and a text that is not empty
needs-text = a ray cannot hold { $value }
needs-text-hint = give a text, or a number from 0 up
over-limit = this passes the limit of { $most } symbols
bad-cell = this cell cannot be set to that
bad-cell-hint = a cell holds one symbol, and is counted from 1 up to just past the end

## Warnings

unmentioned = the program does not mention the ray `{ $name }`
label-twice = an earlier label is also `{ $name }`, and jumps go there
unused-label = no `goto` can reach the label `{ $name }`
unreachable = this can never run
no-such-label = there is no label `{ $name }`, so this never jumps
no-such-prefix = no label begins with `{ $prefix }`, so this never jumps
runs-off = control can run past the last command
runs-off-hint = end with `.;`
const-swallows = this constant's text runs on past a `);`
const-swallows-hint = if another command was meant, put a space before it
constant-no-number = `{ $name }` is not a number, and one is needed here
reads-backwards = `{ $name }` is read units first, as { $number }
reads-backwards-hint = write a number without `Const`
look-alike = `{ $name }` and `{ $other }` look alike, but are different rays
an-input = `{ $name }` is read but never assigned: an input?
an-input-hint = give it in the run settings, or with `--set { $name }=…`
never-read = `{ $name }` is assigned but never read

## Stops

not-a-number = `{ $name }` is not a number: it holds { $content }
not-a-number-hint = a number has only digits, units first, and does not end in 0
needs-the-end = the command needs the end of the endless ray `{ $name }`, { $content }
passes-limit = this passes the limit of { $most } symbols on `{ $name }`, { $content }
past-the-end = control has passed the end of the program
past-the-end-hint = `.;` stops it

## Explanations

ray-becomes = { $name } becomes { $value }
ray-stays = nothing is written, so { $name } stays as it is
ray-grows = { $value } is appended to { $name }, which is now { $whole }
ray-overwritten = { $value } overwrites { $name } from cell { $cell }, and it is now { $whole }
stops = the program stops
passes-label = a label does nothing
goes-to = { $name } is the label on line { $line }
goes-on = there is no label { $name }: it goes on
counts = { $operand } has { $count } { $count ->
        [one] symbol
       *[other] symbols
    }
codes = the symbol whose code is { $operand }
takes-rest = { $operand } from cell { $cell } on
takes-part = { $count } { $count ->
        [one] symbol
       *[other] symbols
    } of { $operand } from cell { $cell }
is-less = { $left } comes before { $right }
is-equal = { $left } is the same as { $right }
is-greater = { $left } comes after { $right }
adds-one = one more than { $operand }
subtracts-one = one less than { $operand }, but not below 0

## Panes

pane-rays = Rays
pane-command = Next command
pane-cost = Cost
pane-program = Program
pane-output = Output: { $name }
pane-handler = Handler
pane-due = Due
pane-processor = Processor: { $mode }
pane-routines = ROM calls
pane-time = Moments
repeats = ({ $text })…
equals = = { $number }
symbols = { $count } symbols
column-line = line
column-fetch = fetch
column-search = search
column-data = data
column-rest = the rest
cost-caption = { $total }, last { $terms }
position = i_Program = { $position }
clock = moment { $moment }
wake-up = wakes

## The handler file

bad-erratum = the option `paper` lists numbers from 1 to { $last }, not `{ $word }`
unclosed-text = this text has no closing quote
bad-escape = there is no escape `\{ $character }`, only \n, \" and \\
wanted-name = a name
wanted-grid = a grid from -4 to 4
wanted-item = a declaration, `on` or `rom`
wanted-line-end = the line's end
wanted-node = `cell` or `proc`
wanted-type = a message's type
wanted-register = a register of the processor
wanted-count = a count of cells
wanted-action = an action
wanted-value = a value
wanted-one-of = one of { $names }
unknown-routine = there is no routine `{ $name }`
name-twice = the name `{ $name }` is taken
after-setmode = `setmode si` must be its handler's last line
undeclared = `{ $name }` is not declared
undeclared-hint = declare it above as a ray, a register, a state, a message or a sweep
out-of-place = `{ $word }` cannot stand { $place }
in-cell = in a cell's handler
in-processor = in the processor's handler
in-rom = in the ROM
too-deep = this is nested more than { $most } deep

## Stops at the level of messages

too-many-cells = the rays would pass the limit of { $most } cells
no-previous-cell = the first cell has no previous one
far-from-processor = cell { $cell } cannot send to the processor; only the first can
bad-arithmetic = { $text } is not a number
names-nothing = { $text } is no message's type
several-symbols = { $text } is more than one symbol
unknown-ray = there is no ray { $name }
ends-without-call = the routine `{ $name }` ends, and nothing has called it
calls-too-deep = more than { $most } calls are nested
no-such-command = { $text } is no command of the program
at-handler-line = { $cause } ({ $file }, line { $line })
in-node = { $cause }, at { $node }
waits-for-ever = the processor waits, and no message is on its way
collision = conflict: collision at { $node }, where { $message } arrives in the same instant as { $other }
blocked = conflict: { $node } is blocked; { $message } arrives while it sleeps in the handler of { $other }
si-mode = conflict: { $message } arrives at { $node }, which is in SI mode
no-handler = conflict: no handler takes { $message } at { $node }
two-handlers = conflict: two handlers take { $message } at { $node }, the first on line { $line }

## Steps at the level of messages

arrives = { $node } gets it at moment { $moment }
wakes = { $node } wakes at moment { $moment }
register-becomes = { $name } becomes { $value }
sends = { $message } goes to { $node }, due at { $moment }
sleeps = it sleeps until { $moment }
rom-goes-on = the ROM goes on
changes-nothing = nothing changes
test-fails = the test does not hold
enters-routine = the ROM enters `{ $name }`
rom-waits = the ROM sleeps, and the handlers take over
rom-halts = the ROM stops; messages in flight run out
command-begins = the command on line { $line } begins
rom-reads = the ROM reads { $node }
rom-fills = the ROM fills { $name }
rom-writes = the ROM writes to { $node }
handler-fault = { $word ->
       *[other] { $text }
    }

## Reference cards

topic-assign = x becomes the value
topic-append = append; overwrite from cell i
topic-const = a text; a number, kept as 021
topic-value = a copy of the ray
topic-len = how many symbols it has
topic-str = n symbols from cell i, counted from 1
topic-from = all from cell i on
topic-comp = 0 if equal, 1 if x is first, 2 if y is
topic-next = m + 1; m - 1, but not below 0
topic-chr = the symbol with that code
topic-label = a label
topic-goto = to the label that x spells, if any
topic-stop = stop; the ray Out is printed
topic-declare = also sweep, state, register, ray
topic-on = a handler of a cell, or of proc
topic-send = to next, prev, proc or @R, on a grid
topic-wait = until a tick; alone, until the last send
topic-fault = stop with this message
topic-mode = back to the ROM; smau leaves it
topic-rom = a routine; call and goto enter it
topic-slow = a cell a moment; so too write @X
topic-erratum = a repair's line; the paper's own
