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
pane-editor = Editor
pane-reference = Reference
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
state-editing = editing, no errors
state-unsaved = unsaved
per-second = { $speed } a second
flat-out = flat out

## Notices

nothing-yet = Nothing has run yet. Press { $key } to run the lit statement.
at-the-end = The program has ended. Every step of it can still be walked back.
prompt-keys = Tab completes, ↑ recalls, Esc cancels
added = added { $breakpoint }
speed-is = speed: { $speed }
cannot-run = the program cannot run while it has errors; { $key } edits it
select-first = first select a cell or a register, with { $key } and the arrows or with the mouse
nowhere-to-paste = to paste into the program, press { $key } first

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
hint-edit = edit
hint-leave-editor = run it
hint-save-program = save
hint-next-problem = next error
hint-undo = undo
hint-find = find
hint-toggle-comment = comment
hint-run-settings = options
hint-start-screen = menu
hint-switch-language = по-русски
hint-switch-theme = theme
hint-select = select
hint-choose = choose
hint-cancel = cancel
hint-field = field
hint-apply = done
hint-open = open
hint-up = folder up
hint-next-match = next
hint-previous-match = previous
hint-replace = replace
hint-replace-one = replace this
hint-replace-all = replace all

## Help

help-title = Help
help-keys = Keys
help-commands = Commands
help-commands-heading = Press { $key } and type one
help-expressions-heading = Expressions
help-expressions = Numbers (34, 0x22), "text", C's operators, len(v), name[a..b], $step, $line, and this machine's names: { $names }.
help-editor = Editor
dump-title = State
more-below = more
scope-moving = Moving
scope-inspecting = Inspecting
scope-window = The window
scope-editing = In the editor
scope-files = Anywhere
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
action-edit = Edit the program
action-run-settings = Options, starting values and input
action-show-reference = The language's reference card
action-start-screen = Samples and recent files
action-switch-theme = Next theme
action-switch-language = English or Russian
action-leave-editor = Leave the editor, and load the new text
action-undo = Undo
action-redo = Redo
action-copy = Copy the selection or the line
action-cut = Cut the selection or the line
action-paste = Paste what was copied here
action-select-all = Select all
action-find = Find
action-replace = Find and replace
action-go-to-line = Go to a line
action-toggle-comment = Comment the lines out, or back in
action-matching-bracket = Go to the matching bracket
action-next-problem = Go to the next error or warning
action-save-program = Save
action-save-as = Save under a name
action-open-file = Open a file
action-new-program = Start a new program

## Invariants and calls

own-invariant = yours, { $number }
invariant-holds = holds
invariant-pending = pending
invariant-broken = broken
invariants-hold = all hold
call-line = line { $line }

## The editor

template-comment = Change me, then press Esc to run me.
cursor-place = line { $line }, column { $column }
no-file-yet = not in a file yet
nothing-copied = nothing has been copied here; for the system's clipboard, use the terminal's paste, often Ctrl+Shift+V
no-problems = there are no errors or warnings in the text
stop-dropped = a breakpoint or a watch no longer fits, and is removed: { $cause }
line-field = Line
line-range = a number from 1 to { $count }
find-field = Find
replace-field = Replace with
match-number = { $number } of { $count }
no-match = not found
replaced = replaced: { $count }

## Files

saved = saved { $path }
reloaded = { $name } has changed on disk, and is loaded again
restored = the unsaved text is back; { $key } saves it
no-draft = no safety copy of the unsaved text can be kept: { $cause }
alert-title = Something is wrong
unsaved-title = Unsaved text
unsaved-question = Save the changes to { $name }?
not-saved-title = Not saved
conflict-title = The file has changed
changed-outside = Another program has changed { $name }, and there are unsaved changes here too.
overwrite-newer = Another program has changed { $name } since it was read here. Saving over it loses those changes.
name-field = Name
name-help = a name in { $folder }, or a path
name-needed = type a name for the file
name-taken = There is already a file { $name }.
recovery-title = Unsaved work
machine-title = Choose a machine
new-language = What will the new program be in?
which-language = Neither the name nor the text of { $name } tells its machine.
filter-field = Name or path
nothing-matches = Nothing here matches. Enter takes it as a path, or as the name of a new program.
choice-ok = Go on
choice-save = Save
choice-discard = Do not save
choice-cancel = Cancel
choice-save-elsewhere = Save under another name
choice-overwrite = Save over it
choice-utf8 = Save it in UTF-8
choice-keep-mine = Keep my text
choice-take-theirs = Load the file; undo brings my text back
choice-restore = Bring it back
choice-later = Not now
choice-throw-away = Throw it away

## The start screen

start-title = Start
start-new = New program
start-new-about = From a short template, for any machine
start-open = Open a file
start-open-about = Look through your folders
start-unsaved = Unsaved work
start-unsaved-about = Its window was closed; Enter brings it back
start-recent = Recent files
start-samples = Samples: { $machine }
welcome-title = Welcome
welcome-text = Watch a small machine compute, a step at a time, forward and back. Every change is explained, and any cell can tell you who wrote it.
welcome-advice = New here? Open a sample. You work on a copy, so nothing can be spoiled.

## Settings

run-settings-title = Run settings
option-help = { $about }. Left empty, it is { $default }.
presets-field = Starting values
presets-help = PLACE=VALUE, with `;` between them. The places are { $names }.
input-field = Input
input-help = The whole input, with \n for a new line. Left empty, it is typed in the console as the program asks.
setup-applied = the run starts again with the new settings
setup-recalled = this file has run settings of its own; { $key } shows them
theme-is = theme: { $name }
no-colours = there are no themes without colours: NO_COLOR is set, or the terminal has none
unknown-theme = there is no theme `{ $name }`
unknown-theme-hint = the themes are { $known }
unknown-action = there is no action `{ $name }`
unknown-action-hint = Tab on the `:` line lists them
unknown-key = `{ $key }` is not a key
unknown-key-hint = write it like `j`, `F5`, `Right` or `Ctrl+S`
recovery-question = An earlier window closed with unsaved text of { $name }.{ $since ->
        [changed] {" "}The file has changed since then; undo will lead back to it.
       *[same] {""}
    }
action-other-side = The other side of the panes marked with this key
pixel-at = x { $x }, y { $y }
included-changed = a file that the program uses has changed, so it starts again
no-comment-sign = this language has no sign that turns code into a comment
action-switch-level = The same statement at the machine's other level
hint-switch-level = level
hint-moment = moment
level-is = the same program now runs on: { $machine }
no-twin = this machine has only one level
named-input-help = An input: a number or a text. Put digits in quotes to keep their order
action-diagram = The diagram of a tape over time; in it, + and - zoom
action-plot = Plot the watches, with the selected cell
action-heat = Show the steps spent on each line
action-add-bookmark = Bookmark this step
action-next-stage = In a lesson: answer, check, or go on
action-previous-stage = The stage before
action-repeat-stage = Back to where this stage began
action-show-solution = Show a task's solution
hint-diagram = diagram
hint-travel = go there
hint-zoom-in = closer
hint-zoom-out = further
pane-diagram = Diagram: { $name }
pane-plot = Plot
diagram-is-empty = It draws the steps made so far. { $key } runs to the end.
diagram-cells = cells { $first }..{ $last }
plot-is-empty = Select a cell and press { $key }, or add a watch.
whole-run = the whole run so far
axis-step = step
nothing-to-draw = this run has no tape to draw
no-such-tape = there is no tape `{ $name }`; there are { $known }
not-a-picture = { $path } exists and is not a picture, so it is left alone
in-command = in `{ $text }`: { $cause }
start-lessons = Lessons
look-here = look
no-lesson = no lesson is open; { $key } lists them
lesson-over = That was the last stage. The program is yours to play with, and { $key } lists more lessons.
lesson-next = next
lesson-answer = answer
lesson-check = check
lesson-previous = back
lesson-again = this stage anew
lesson-solve = solution
answer-title = Your prediction
answer-help = Type a number or a text, then Enter
answer-right = ✓ Right: { $name } is { $value }. { $why }
answer-wrong = ✗ { $name } is { $value }, not { $answer }. { $why }
task-done = ✓ Done.
task-not-done = Not yet: { $cause }. { $advice }
one-solution = One way: { $solution }
