## Help

about-tapescope = A debugger and IDE for small teaching machines: any step is a moment away, forward or back
about-run = Run a program to its end, with no screen
about-debug = Run debugger commands, with no screen
about-check = Report errors and warnings, and run nothing
about-build = Write a lowered form of a program
about-samples = List the built-in programs, or copy them out
usage-tapescope =
    Usage: tapescope [FILE] [FLAGS]    opens the IDE
           tapescope COMMAND …
usage-run = Usage: tapescope run FILE [FLAGS]
usage-debug = Usage: tapescope debug FILE [-x COMMAND]… [--script FILE] [FLAGS]
usage-check = Usage: tapescope check FILE… [FLAGS]
usage-build = Usage: tapescope build FILE --emit FORM [-o FILE] [FLAGS]
usage-samples = Usage: tapescope samples [NAME]… [--to FOLDER]
heading-commands = Commands
heading-arguments = Arguments
heading-flags = Flags
value-file = FILE
value-id = ID
value-name = NAME
value-number = N
value-option = KEY=VALUE
value-set = PLACE=VALUE
value-expression = EXPR
value-command = COMMAND
value-form = FORM
value-lang = en|ru
value-folder = FOLDER
flag-file = The program, or a sample's name
flag-machine = The machine ({ $machines }); otherwise the extension decides, then the content
flag-option = An option of the machine
flag-encoding = The file's encoding, in place of the guess
flag-input = The program's whole input
flag-set = Set a place before the first step
flag-max-steps = Stop after N steps
flag-history-mib = The memory for history, in MiB (64 by default)
flag-print = Show this expression's value
flag-json = Give the results as JSON
flag-execute = A debugger command; with none and no script, they are read from standard input
flag-script = A file of debugger commands, one a line
flag-emit = The form to write
flag-output = Write to this file, not to standard output
flag-lang = The language of messages
flag-help = Show this help
flag-version = Show the version
flag-sample = A sample to copy out, or a machine for all of its samples
flag-to = Copy into this folder; with no names, all the samples
flag-theme = The colours: dark, light, contrast, terminal, mono, or your own
flag-ascii = Draw borders and arrows in plain ASCII

## Wrong calls

unknown-argument = unexpected argument `{ $argument }`
missing-argument = `{ $argument }` is missing
missing-value = `{ $argument }` needs a value
wrong-value = `{ $value }` does not suit `{ $argument }`
wrong-call = the arguments do not go together
see-help = `--help` shows how to call it
perhaps = did you mean `{ $word }`?
unknown-form = { $machine } has no form `{ $form }`; its forms are { $known }
would-overwrite = { $path } is the program itself
would-overwrite-hint = give `-o` another file
in-print = in `--print { $text }`: { $cause }
in-command = in `{ $text }`: { $cause }
cannot-print = cannot write the output: { $cause }

## Reports

hint = hint: { $hint }
omitted = … and { $count } more
after-steps = { $status } after { $steps } { $steps ->
        [one] step
       *[other] steps
    }
at-step = { $status } at step { $step }
at-line = { $status }, line { $line }: { $statement }
no-breakpoints = there are no breakpoints

## Samples

how-to-use-samples = `tapescope NAME` opens one, and `tapescope samples NAME` copies it here.
no-such-sample = there is no sample `{ $name }`
no-such-sample-hint = `tapescope samples` lists them
copy-exists = { $path } is already there, with another text, and is left as it is
copy-exists-hint = copy into another folder with `--to`
about-trace = Print a table with a row for each statement
about-test = Run a teacher's cases on many programs
about-export = Draw the run's diagram or the screen as SVG
about-learn = Take a lesson
usage-trace = Usage: tapescope trace FILE --print EXPR… [--csv] [FLAGS]
usage-test = Usage: tapescope test SPEC.ron PATH… [FLAGS]
usage-export = Usage: tapescope export FILE [--screen] [-x COMMAND]… [-o FILE] [FLAGS]
usage-learn = Usage: tapescope learn [LESSON]
value-spec = SPEC.ron
value-path = PATH
value-size = 120x36
value-lesson = LESSON
flag-spec = The cases
flag-programs = Programs, or folders of them
flag-lesson = A lesson's name, number or file
flag-csv = Give the table as CSV, for a spreadsheet
flag-record = Save a recording of each failure in this folder
flag-diagram = The diagram of the run; the default
flag-screen = The IDE's screen
flag-tape = The tape or ray to draw
flag-size = The screen's columns and rows
flag-list = List the lessons
bad-size = `{ $size }` is not a size such as 120x36, with sides from 10 to 500
is-lesson = this is a lesson
is-lesson-hint = `tapescope learn` opens it, and `tapescope check` tries it out
is-recording = this is a recording
is-recording-hint = open it in the IDE or with `tapescope debug`
recorded = the recording is in { $path }
export-needs-screen = `export` is a command of the IDE
export-needs-screen-hint = here, use `tapescope export FILE -x COMMAND -o PICTURE.svg`
in-file = { $path }: { $cause }
no-programs = there are no programs to test
no-programs-hint = in a folder, only files with a machine's extension count
not-a-file = this is not a file that can be read
internal-error = tapescope itself failed on this program
progress = { $count } of { $total }
summary = Programs that pass every case: { $passed } of { $count }
column-step = step
column-line = line
column-statement = statement
column-output = output
column-program = program
column-passed = passed
execute-first = A command to carry out before the picture is drawn
about-completions = Print a script that completes commands and flags in a shell
about-man = Print the man page
usage-completions = Usage: tapescope completions SHELL
usage-man = Usage: tapescope man
value-shell = SHELL
flag-shell = bash, zsh, fish, powershell or elvish
man-name = NAME
man-synopsis = SYNOPSIS
man-exit = EXIT STATUS
man-exit-codes = 0: success. 1: the program faulted or hung, or failed a case. 2: the program or the call is rejected. 3: the step limit was reached. 130: interrupted.
omitted-many = … and over a thousand more
