status-paused = paused
status-waiting = waiting
status-halted = halted
status-faulted = faulted
status-hung = hung
status-step-limit = step limit
status-rejected = rejected

## Stops

interrupted = interrupted
step-limit = stopped at the limit of { $steps } { $steps ->
        [one] step
       *[other] steps
    }
step-limit-hint = raise `--max-steps`, or look for a loop that never ends
hit-breakpoint = breakpoint { $number }: { $trigger }
hit-watch = watchpoint { $number }: { $value } changed from { $old } to { $new }
hit-invariant = invariant { $number } is broken: { $rule }
written-next = the next step is the one that last wrote { $place }
written-by-hand = { $place } was set by hand at this step
never-written = no step has written { $place }; it has held this value since the start

## Breakpoints

breakpoint = { $number }: { $trigger }{ $state ->
        [disabled] {" "}(does not stop)
       *[enabled] {""}
    }
trigger-line = line { $line }
trigger-line-if = line { $line } if { $condition }
trigger-condition = when { $condition }
trigger-watch = watch { $value }
trigger-invariant = invariant { $rule }
no-breakpoint = there is no breakpoint { $number }
no-breakpoint-hint = `info breakpoints` lists them
no-statement = there is no statement to stop at on line { $line }
no-statement-hint = the statements are on lines { $first } to { $last }
no-statements = the program has no statements
bad-line = `{ $text }` is not a line number
bad-line-hint = write `break 7`, `break 7 if CONDITION` or `break if CONDITION`
not-a-condition = `{ $text }` is { $value }, not true or false
not-a-condition-hint = compare it with something, using `==`

## Commands

unknown-command = there is no command `{ $name }`
unknown-command-hint = `help` lists them
misuse = wrong arguments for `{ $name }`
misuse-hint = write `{ $usage }`
needs-count = a whole number from 0 up is needed here, not { $value }
needs-equals = there is no `=`
needs-equals-hint = write PLACE = VALUE
needs-list = these { $count } cells need a list or a text of that length, not { $value }
in-preset = in the starting value `{ $text }`: { $cause }
input-is-closed = the input has already ended
input-is-closed-hint = it came from a file, or `eof` ended it; go back to before that to type more
input-queued = the input is queued
input-ended = the input has ended
was-set = { $place } is now { $value }
deleted = deleted
enabled = enabled
disabled = disabled
done = done

usage-nothing = { $name }
usage-count = { $name } [N]
usage-line = { $name } LINE
usage-step = { $name } N | start | end | NAME
usage-location = { $name } [LINE] [if EXPR]
usage-expression = { $name } EXPR
usage-place = { $name } PLACE
usage-assignment = { $name } PLACE = EXPR
usage-numbers = { $name } [N…]
usage-topic = { $name } breakpoints | bookmarks
usage-text = { $name } TEXT
usage-commandname = { $name } [COMMAND]

command-step = A statement forward
command-reverse-step = A statement back
command-stepi = A step forward, inside a statement
command-reverse-stepi = A step back, inside a statement
command-next = Over a call or a loop
command-reverse-next = Back over a call or a loop
command-finish = Out of the call or loop
command-reverse-finish = Back out of the call or loop
command-continue = Run to a breakpoint, or to the end
command-reverse-continue = Run back to a breakpoint, or to the start
command-until = Run to a line
command-goto = Go to a step, passing breakpoints
command-last-write = Go back to the step that wrote a place
command-restart = Start again, forgetting input and changes
command-break = Stop at a line, or when a condition turns true
command-watch = Stop where a value changes
command-display = Show a value without stopping
command-invariant = Stop after a statement that breaks a rule
command-delete = Delete breakpoints; all, with no number
command-disable = Turn breakpoints off
command-enable = Turn breakpoints on
command-info = List the breakpoints
command-print = Show a value
command-set = Change a place; the old future is dropped
command-input = Give the program a line of input
command-eof = End the program's input
command-dump = Show the whole state
command-help = Show the commands
command-quit = Quit

## Expressions

unexpected-token = `{ $token }` is not expected here
unexpected-end = the expression ends too early
needs-sign = `{ $sign }` is missing
single-equals = `=` is not an operator
single-equals-hint = to compare, write `==`
bad-number = `{ $word }` is not a number
bad-number-hint = write 34 in decimal, 0x22 in hex or 0b100010 in binary
bad-escape = `\{ $character }` is not an escape
bad-escape-hint = the escapes are \n, \t, \r, \" and \\
unclosed-text = the text has no end
unclosed-text-hint = close it with { $quote }
unknown-name = there is no name `{ $name }`
unknown-name-hint = text goes in quotes, and the names are { $known }
unknown-function = there is no function `{ $name }`
too-deep = the expression is nested more than { $most } levels deep
overflow = overflow: the number is out of range
overflow-hint = integers go from -2^63 to 2^64-1
division-by-zero = division by zero
wrong-operand = `{ $sign }` does not work on { $value }
bad-index = { $value } cannot be an index
no-item = there is no item { $index } in a value of length { $length }
long-range = a range can have { $most } cells at most
not-a-place = `{ $text }` is not a place
not-a-place-hint = a place is a register, a cell or a range of cells
trigger-marked = after the rule on line { $line }, by its `!`
command-moment = On to the next moment of the machine's clock
command-reverse-moment = Back a moment
no-clock = this machine has no clock of its own
no-clock-hint = `stepi` makes one step
usage-bookmark = { $name } NAME [NOTE]
usage-file = { $name } FILE
usage-export = { $name } diagram | screen FILE
command-bookmark = Name this step, for `goto NAME` and `delete NAME`
command-save = Write a recording that opens at this step
command-export = Write an SVG picture, in the IDE
bookmark = bookmark { $name } at step { $step }{ $note }
bad-bookmark = `{ $name }` cannot name a bookmark
bad-bookmark-hint = begin with a letter, and avoid `start` and `end`
does-not-reach = the run does not reach step { $step }
