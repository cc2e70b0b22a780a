## Recordings

not-a-recording = { $path } уже существует и это не запись, поэтому файл не тронут
not-a-recording-hint = выберите другое имя, например `run.ron`
has-own-setup = у записи свои машина, параметры, начальные значения и ввод
has-own-setup-hint = уберите эти флаги
damaged = запись повреждена: { $cause }
changes-out-of-order = её изменения идут не по порядку
bad-value = `{ $text }` — не значение

## Cases

case-twice = два теста называются `{ $name }`
no-cases = нет ни одного теста
no-cases-hint = напишите `cases: [(name: "один", input: "2 3", output: "5")]`
too-slow = остановлена через { $seconds } с
at-step = на шаге { $step }
at-step-and-line = на шаге { $step }, строка { $line }
stopped-because = { $status } { $place }: { $cause }
wrong-status = «{ $status }» { $place }, а нужно «{ $wanted }»
wrong-output = выведено { $given }, а нужно { $wanted }
only-spaces = разница только в пробелах и концах строк
in-expectation = в `{ $text }`: { $cause }
unmet = `{ $text }` неверно
unmet-with-value = `{ $text }` неверно: { $subject } равно { $value }

## Lessons

no-such-sample = нет примера `{ $name }`
no-such-lesson = нет урока `{ $name }`
no-such-lesson-hint = их перечислит `tapescope learn --list`
no-stages = в уроке нет ни одного этапа
in-stage = этап { $number }: { $cause }
in-command = в `{ $text }`: { $cause }
in-case = { $name }: { $cause }
runs-too-long = это слишком долго для урока
edit-not-found = в программе нет `{ $text }` для замены
not-there-yet = выполнение стоит не там
task-done-already = задание выполнено ещё до начала
solution-fails = решение не выполняет задание: { $cause }
