## Recordings

not-a-recording = { $path } exists and is not a recording, so it is left alone
not-a-recording-hint = choose another name, such as `run.ron`
has-own-setup = a recording has its own machine, options, starting values and input
has-own-setup-hint = leave those flags out
damaged = the recording is damaged: { $cause }
changes-out-of-order = its changes are out of order
bad-value = `{ $text }` is not a value

## Cases

case-twice = two cases are named `{ $name }`
no-cases = there are no cases
no-cases-hint = write `cases: [(name: "one", input: "2 3", output: "5")]`
too-slow = it was stopped after { $seconds } seconds
at-step = at step { $step }
at-step-and-line = at step { $step }, line { $line }
stopped-because = { $status } { $place }: { $cause }
wrong-status = { $status } { $place }, and not { $wanted }
wrong-output = the output is { $given }, not { $wanted }
only-spaces = only the spaces and line ends differ
in-expectation = in `{ $text }`: { $cause }
unmet = `{ $text }` is false
unmet-with-value = `{ $text }` is false: { $subject } is { $value }

## Lessons

no-such-sample = there is no sample `{ $name }`
no-such-lesson = there is no lesson `{ $name }`
no-such-lesson-hint = `tapescope learn --list` lists them
no-stages = the lesson has no stages
in-stage = stage { $number }: { $cause }
in-command = in `{ $text }`: { $cause }
in-case = { $name }: { $cause }
runs-too-long = it runs too long for a lesson
edit-not-found = the program has no `{ $text }` to replace
not-there-yet = the run is not there
task-done-already = the task is done before the student begins
solution-fails = the solution does not do the task: { $cause }
