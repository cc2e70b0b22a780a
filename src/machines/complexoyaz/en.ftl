machine-complexoyaz = Complexoyaz
option-lowering = corrected, or literal: as the language's description has them
option-entry = The subroutine to start; otherwise main, or the first
option-heap = The limit on live bytes
option-seed = The random generator's first state
option-time = The clock at step 0
language-cyaz = LYaPAS complexes on a heap
sample-welcome = Hello, built in a complex
sample-reverse-line = Reverses a line of input
sample-insertion-sort = Insertion sort: watch the elements shift
sample-sieve = The primes below 30
sample-subsets = Recursion with complex parameters
sample-use-after-free = A use after free to hunt down

## Errors

bad-lowering = the option `lowering` is `corrected` or `literal`, not `{ $value }`
in-option = in the option `{ $key }`: { $cause }
outside-definition = this stands before the first `definition`
outside-definition-hint = put `definition main` above it
bad-subroutine-name = a subroutine's name is wanted here, not `{ $name }`
not-supported = { $what } is not supported
operand-count = `{ $name }` takes { $wanted } operands, and has { $given }
operand-count-hint = operands stand between commas
unknown-operation = there is no operation `{ $name }`
wrong-operand = `{ $text }` cannot stand here: { $wanted } is wanted
wanted-writable = a variable or a cell
wanted-label = a label's number
wanted-string = a string in quotes
wanted-symbols = a symbol complex, such as F1,
wanted-complex = a complex, such as L1,
wanted-variable = a variable
wanted-index = a variable or a constant
wanted-parameter = a variable or a complex
wanted-readable = a constant, a variable or a cell
bad-constant = `{ $text }` is not a constant
bad-constant-hint = write 255 or 0xFF, with no sign, below 2^64
bad-operand = `{ $text }` is not a variable or another operand
bad-operand-hint = a variable has Latin letters, digits and `_`, and is not like F1, L1, Q1 or S1
missing-operand = an operand is missing here
bad-cell = `{ $text }` is not a cell
bad-cell-hint = write `L1[i]`, `F1[i+1]`, `1byte p[0]` or `8byte p[i]`
unclosed-string = this string is not closed
unclosed-string-hint = end it with `"` on the same line
after-string = something follows this string's closing quote
after-string-hint = a quote inside a string is written `\"`
bad-escape = there is no escape `{ $text }`
bad-escape-hint = there are \n, \t, \r, \0, \\, \" and \x41
bad-json = this is not well-formed JSON
json-cut-short = the JSON ends before its array does
bad-element = this element is not an operation
bad-element-hint = its `type` is `cmd`, `label`, `definition` or `call`, and its `args` is an array
stack-language = labels with names belong to the later stack language, which is not supported
subroutine-twice = the subroutine `{ $name }` is already defined
parameter-twice = the parameter `{ $name }` is repeated
label-twice = this subroutine already has label { $label }
unknown-label = this subroutine has no label { $label }
unknown-label-hint = put `label { $label }` where the jump should go
unknown-subroutine = there is no subroutine `{ $name }`
wrong-arguments = these arguments do not match `{ $definition }`
wrong-arguments-hint = give as many inputs and outputs, with complexes in the same places
too-many-primitives = the program lowers to more than { $most } primitives

## Lints

unseeded = the generator is never seeded, and from state 0 gives only zeros
unseeded-hint = use `set_random`, or the option `seed`
unused-subroutine = the subroutine `{ $name }` is never called
unused-label = no jump goes to label { $label }
unreachable = this can never run
flags-spoiled = `{ $name }` makes comparisons of its own before this jump
flags-spoiled-hint = put the `compare` just before the jump
no-compare = no `compare` comes before this jump
temporary-in-use = lowerings overwrite `{ $name }`
temporary-in-use-hint = give this variable another name
never-created = complex { $number } is used but never created
never-created-hint = begin with `create_complex`, or make it a parameter
never-set = `{ $name }` is read but never set
never-set-hint = it will count as 0, unless it is given a starting value
address-computed = `{ $name }` holds an address, and a changed address cannot be used
address-computed-hint = keep the address, and index it: `8byte { $name }[i]`
two-letters = F{ $number } and L{ $number } are one complex, with different sizes of element
never-removed = { $name } is created but never removed
never-removed-hint = end with `remove_complex { $name }`
copy-within = a copy within one complex goes upward, and can overwrite what it has yet to read
wrong-letter = { $given } is passed for { $wanted }, whose elements have another size

## Faults and warnings of a run

awaits-input = the program waits for input
element-of = element { $index } of { $complex }
field-0 = the cardinality of { $complex }
field-1 = the capacity of { $complex }
field-2 = the link from { $complex } to its buffer
cell-of = `{ $size }byte { $pointer }[{ $index }]`
bytes-of = { $count } { $count ->
        [one] byte
       *[other] bytes
    } from offset { $offset }
made-at-start = at the start
made-on-line = on line { $line }
block-live = block { $block }, made { $origin }, has { $size } { $size ->
        [one] byte
       *[other] bytes
    }
block-string = the string has { $size } { $size ->
        [one] byte
       *[other] bytes
    }
block-freed = block { $block } of { $size } bytes was made { $origin } and freed on line { $line }
block-forgotten = block { $block } was freed long ago
null-address = null address: { $what }
null-address-hint = nothing has been created or allocated there
address-arithmetic = address arithmetic: { $what }; { $address } is not the start of any block
address-arithmetic-hint = use the address as it was given, with an index
use-after-free = use after free: { $what }; { $story }
find-the-free = `last-write { $place }` goes back to where it was freed
read-only = a string is read-only: { $what }
out-of-bounds = out of bounds: { $what }; { $story }
double-free = double free: { $story }
bad-free = bad free: { $address } is not the start of a live block of the heap
bad-free-of-holder = bad free: the new address would be stored in block { $block } itself
out-of-blocks = out of memory: at most { $live } blocks can be live at once, and { $made } made in a run
out-of-memory = out of memory: { $size } bytes are asked for, with { $live } of { $limit } in use
out-of-memory-hint = the option `heap` sets the limit
division-by-zero = division by zero
division-overflow = division overflow: the quotient needs more than a word
stack-overflow = stack overflow: { $depth } calls are under way
stack-overflow-hint = does the recursion ever stop?
unset-variable = `{ $name }` is read before it is set, and counts as 0
unwritten-cell = `{ $name }` is read before it is written, and counts as 0
leak = { $count } { $count ->
        [one] block
       *[other] blocks
    } made here, { $size } bytes in all, never freed
leak-hint = `remove_complex` or `dealloc` frees memory

own-error = { $word ->
       *[other] { $text }
    }

## Places

name-a-range = this complex is too long to list; name a range, as in `L1[0..100]`
needs-word = this place holds an integer, not { $value }
needs-elements = a complex cannot be set to { $value }
needs-elements-hint = give a list such as [1, 2], or a text for a symbol complex
no-such-cell = there is no such cell that can be written now
does-not-fit = { $count } elements do not fit a capacity of { $capacity }
only-read = `{ $name }` can only be read
not-in-this-subroutine = the present subroutine has no variable `{ $name }`

## Explanations

becomes = { $place } becomes { $formula }{ $value }
prints = it prints { $text }
calls = a new frame for { $call }, at depth { $depth }
makes-block = block #{ $block } is made, with { $size } { $size ->
        [one] byte
       *[other] bytes
    }
compares = { $left } { $sign } { $right }, so zero is { $zero } and borrow is { $borrow }
goes-on = the condition does not hold, so there is no jump
seeds = the generator's state becomes { $value }
frees-nothing = the address is 0, so nothing is freed
frees-block = block #{ $block } is freed
cuts-block = block #{ $block } is cut to { $size } { $size ->
        [one] byte
       *[other] bytes
    }
reads-input = input is read
returns = `{ $name }` returns to its caller
begins = `{ $name }` finds the buffers of its complexes
complex-is = { $name } is now { $content }, { $count } of { $capacity }
complex-is-gone = the buffer and the struct of { $name } are freed
changes-nothing = nothing changes

## Panes

pane-complexes = Complexes
pane-lowering = Lowering
pane-variables = Variables
pane-heap = Heap
pane-calls = Calls
of-frame = { $title } of { $name }
not-created = not created
is-freed = freed
fill = { $count } of { $capacity }
differs = ≠ is not in the corrected text
struct-dangles = ✗ { $name } → { $buffer }, which is freed
block-leaked = ! leaked
dangles = ✗ { $name } points here
line-number = line { $line }
size = { $size } B
heap-caption = { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }, { $size } B

## Reference card

jumps = the condition holds, so it jumps to label { $label }
jumps-always = it jumps to label { $label }
topic-operands = bytes; words; an element; length; capacity
topic-create = an empty complex with room for 8
topic-remove = free it; also reduce_ and clear_
topic-push = L1, v: append v
topic-pop = L1, w: take the last into w
topic-insert = L1, i, v: insert v at i
topic-take = L1, i, w: take element i into w
topic-string = F1, "text": F1 becomes the text
topic-copy = n elements, from L1[i] to L2[j]
topic-console = print; read_complex reads a line
topic-move = also add sub mul div mod inc dec
topic-compare = sets the flags for a jump
topic-jump = to `label 1`; _eq _neq _leq _gt _geq
topic-definition = a subroutine: inputs / outputs
topic-call = run it
topic-alloc = a block, whose cells are 8byte p[i]
