machine-clingy8 = Clingy8
option-tapes = How many tapes there are, 3 to 256
option-tape-size = How many cells a tape has, 4 to 256
option-registers = How many registers there are, 1 to 16

## Errors in the text

stray-close = this `]` closes no loop
stray-close-hint = remove it, or put a `[` where the loop begins
unclosed-loop = this `[` is never closed
unclosed-loop-hint = put a `]` where the loop ends
no-interface = `{ $operation }` needs an interface after it: `$` a number, `:` a cell or `&` a register
no-interface-hint = for example, `{ $example }`
no-operand = `{ $interface }` needs one or two hex digits after it
no-operand-hint = for example, `{ $interface }01`
long-operand = the operand `{ $digits }` has more than two digits
long-operand-hint = operands are hex, 00 to FF (255); spaces do not separate digits
stray-digit = a number needs `$`, `:`, `&` or `@` before it
stray-comment = a comment starts with `|`

## What makes the machine loop forever

will-hang = the machine will hang here: { $cause }
hangs = the machine loops forever: { $cause }
illegal = `{ $instruction }` is not an operation that it has
illegal-bare = put an operation before it, as in `?{ $operand }`
illegal-number = nothing can be stored in a number; use a cell (`:`) or a register (`&`)
illegal-tape = only `?` works with `@`; to choose a tape, write `@01` on its own
no-tape = there is no tape { $tape }, the last is { $last }
no-tape-hint = for more, set the option `tapes={ $needed }`
no-cell = tape { $tape } has no cell { $cell }, its last is { $last }
no-cell-hint = for more, set the option `tape-size={ $needed }`
no-register = there is no register &{ $register }, the last is &{ $last }
no-register-hint = the option `registers` gives up to 16
not-an-instruction = cell { $address } of tape 0 holds { $byte }, which begins no instruction
not-an-instruction-hint = the program wrote over its own code; is `@01` missing at the start?
no-close = this `[` has no `]` to skip to
no-close-hint = the program wrote over its own code; is `@01` missing at the start?
no-open = this `]` has no open loop
no-open-hint = the program wrote over its own code; is `@01` missing at the start?

## While running

undefined-register = register &{ $register } is read before anything was stored in it, and gives 0
undefined-register-hint = store a value first, with `!&{ $register }`
writes-code = this writes into cell { $cell } of tape 0, which holds the program itself
writes-code-hint = if that is not meant, begin with `@01` to work on tape 1
bad-number = the input `{ $word }` is not a number from 0 to 255
bad-number-hint = cell :03 reads decimal numbers with spaces between them; cell :02 reads any byte
needs-byte = the program waits for a character of input
needs-number = the program waits for a number from 0 to 255
jptr-is-fixed = `jptr` follows the open loops and cannot be set
jptr-is-fixed-hint = to go on from another place, set `ip`
set-one-cell = name the cells to set
set-one-cell-hint = for example, `tape1[0] = 5` or `tape1[0..2] = [5, 7]`
index-off-tape = tape { $tape } has no cell { $index }; its cells are 0 to { $last }
index-off-registers = there is no register { $index }; they are 0 to { $last }, and 16 to 31 for the console

## Explanations

chose-tape = tape { $tape } becomes the current tape
chose-code-tape = tape 0, the program itself, becomes the current tape
chose-io-tape = tape 2, input and output, becomes the current tape
chose-cell = the pointer moves to cell { $cell }, which holds { $value }
loop-entered = cell { $cell } is { $value }, not 0, so the loop's body runs
loop-skipped = cell { $cell } is 0, so the loop is skipped
loop-repeated = cell { $cell } is { $value }, not 0, so it goes back to [
loop-left = cell { $cell } is 0, so the loop ends
stops = the program halts
computed = cell { $cell } becomes { $sum }
wrapped = { $sum } does not fit in a byte, so cell { $cell } wraps round to { $value }
loaded-lptr = cell { $cell } becomes { $value }, the number of the current tape
loaded = cell { $cell } becomes { $value }{ $kind ->
        [cell] , copied from cell { $source }
        [register] , copied from register &{ $source }
       *[number] {""}
    }
stored = { $kind ->
        [register] register &{ $target }
       *[cell] cell { $target }
    } becomes { $value }, copied from cell { $cell }
swapped = cell { $cell } and { $kind ->
        [register] register &{ $other }
       *[cell] cell { $other }
    } swap: they held { $old } and { $new }, now { $new } and { $old }
read-undefined = &{ $register } is undefined and counts as 0
changed-code = this changes the program itself
from-input = it came from the input
input-ended = the input has ended
printed-number = prints the number { $value }
printed-character = prints '{ $character }'
printed-newline = prints a line break
printed-byte = prints the byte { $value }

## Panes

pane-tape = Tape { $tape }
pane-code-tape = Tape 0 · program
pane-io-tape = Tape 2 · input and output
pane-registers = Registers
next-instruction = next { $instruction }

## Reference cards

topic-tape = choose a tape: 1 is data, 2 is I/O, 0 the program
topic-cell = choose a cell of that tape
topic-add = add a number, a cell or a register to the cell
topic-subtract = subtract it from the cell
topic-load = load it into the cell
topic-which-tape = load the current tape's number
topic-store = store the cell in another, or in a register
topic-swap = swap the cell with another, or with a register
topic-loop = repeat while the cell is not 0
topic-halt = halt
topic-output = a store here prints a number; a character
topic-input = on tape 2, read a number; a character
topic-comment = a comment. Numbers are hex, 00 to FF

## Languages and samples

language-c8 = tapes of bytes, and registers
sample-fibonacci = Prints ten Fibonacci numbers
sample-hello = Prints a greeting, byte by byte
sample-multiply = Multiplies with a loop in a loop
sample-echo = Prints back what you type
sample-add = Reads two numbers and adds them
sample-self-modifying = Changes its own code as it runs
