no-terminal = the IDE needs a terminal, and none is attached
no-terminal-hint = use `tapescope run FILE` to run a program with no screen, or `tapescope debug FILE` to debug it
terminal-failed = the terminal failed: { $error }

## Panes

pane-source = Source
pane-console = Console
pane-watches = Watch
pane-breakpoints = Breakpoints
pane-problems = Problems: { $count }
pane-invariants = Invariants
more-panes = { $key }: { $panes }
no-watches = { $key } watches the selected cell
no-breakpoints = { $key } sets one on the selected line
was = was { $value }
unread = unread: { $text }
on-line = line { $line }: { $message }
notation-decimal = numbers are shown in decimal
notation-hex = numbers are shown in hex
notation-binary = numbers are shown in binary
notation-character = numbers are shown as characters

## The top row

step-number = step { $step }
state-errors = { $count } { $count ->
        [one] error
       *[other] errors
    }
state-running = running
state-playing = playing, { $speed }
state-rewinding = playing back, { $speed }
state-searching = searching back, at { $step }
state-breakpoint = paused at breakpoint { $number }
state-watchpoint = paused at watchpoint { $number }
state-invariant = invariant { $number } is broken
state-waiting = waiting for input
per-second = { $speed } a second
flat-out = flat out

## Notices

nothing-yet = Nothing has run yet. Press { $key } to run the lit statement.
at-the-end = The program has ended. Every step of it can still be walked back.
prompt-keys = Tab completes, ↑ recalls, Esc cancels
added = added { $breakpoint }
speed-is = speed: { $speed }
cannot-run = the program cannot run while it has errors
select-first = first select a cell or a register, with { $key } and the arrows or with the mouse
nowhere-to-paste = there is nowhere to paste this here

## The hint bar

hint-step = step
hint-reverse-step = back
hint-continue = continue
hint-reverse-continue = run back
hint-restart = restart
hint-toggle-breakpoint = breakpoint
hint-play = play
hint-play-backward = play back
hint-pause = pause
hint-faster = faster
hint-slower = slower
hint-who-wrote = who wrote it
hint-watch-selected = watch
hint-change = change
hint-notation = hex/dec
hint-remove = delete
hint-switch = stop here or not
hint-next-pane = pane
hint-zoom = zoom
hint-command-line = command
hint-exit = quit
hint-show-help = help
hint-send = send the line
hint-eof = end the input
hint-leave = leave
hint-page = page
hint-scroll = scroll
hint-close = close
hint-stepi = micro-step

## Help

help-title = Help
help-keys = Keys
help-commands = Commands
help-commands-heading = Press { $key } and type one
help-expressions-heading = Expressions
help-expressions = Numbers (34, 0x22), "text", C's operators, len(v), name[a..b], $step, $line, and this machine's names: { $names }.
dump-title = State
more-below = more
scope-moving = Moving
scope-inspecting = Inspecting
scope-window = The window
action-run-to-cursor = Run to the selected line
action-play = Play, or pause
action-play-backward = Play backward
action-faster = Play faster
action-slower = Play slower
action-pause = Stop the run; back to the source pane
action-go-to-start = Go to the start
action-go-to-end = Go to the end
action-go-to-step = Go to a step by its number
action-toggle-breakpoint = Set or clear a breakpoint
action-break-if = Set a breakpoint with a condition
action-watch-selected = Watch the selected place
action-who-wrote = Who wrote it? Go back to that step
action-change = Change the selected place
action-remove = Delete the selected watch or breakpoint
action-evaluate = Show an expression's value
action-type-input = Type the program's input
action-notation = Decimal, hex, binary or characters
action-next-pane = Next pane; the arrows select in it
action-previous-pane = Previous pane
action-zoom = Zoom the pane to the whole window
action-command-line = Type a command
action-show-help = Show the help
action-suspend = Suspend to the shell
action-exit = Quit

## Invariants and calls

own-invariant = yours, { $number }
invariant-holds = holds
invariant-pending = pending
invariant-broken = broken
invariants-hold = all hold
call-line = line { $line }
