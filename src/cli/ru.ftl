## Help

about-tapescope = Отладчик и среда для маленьких учебных машин: до любого шага, вперёд или назад, — одно мгновение
about-run = Выполнить программу до конца, без экрана
about-debug = Выполнить команды отладчика, без экрана
about-check = Показать ошибки и предупреждения, ничего не выполняя
about-build = Записать программу в низкоуровневой форме
about-samples = Перечислить встроенные примеры или скопировать их
usage-tapescope =
    Вызов: tapescope [ФАЙЛ] [ФЛАГИ]    открывает среду
           tapescope КОМАНДА …
usage-run = Вызов: tapescope run ФАЙЛ [ФЛАГИ]
usage-debug = Вызов: tapescope debug ФАЙЛ [-x КОМАНДА]… [--script ФАЙЛ] [ФЛАГИ]
usage-check = Вызов: tapescope check ФАЙЛ… [ФЛАГИ]
usage-build = Вызов: tapescope build ФАЙЛ --emit ФОРМА [-o ФАЙЛ] [ФЛАГИ]
usage-samples = Вызов: tapescope samples [ИМЯ]… [--to ПАПКА]
heading-commands = Команды
heading-arguments = Аргументы
heading-flags = Флаги
value-file = ФАЙЛ
value-id = МАШИНА
value-name = ИМЯ
value-number = N
value-option = КЛЮЧ=ЗНАЧЕНИЕ
value-set = МЕСТО=ЗНАЧЕНИЕ
value-expression = ВЫРАЖЕНИЕ
value-command = КОМАНДА
value-form = ФОРМА
value-lang = en|ru
value-folder = ПАПКА
flag-file = Программа или имя примера
flag-machine = Машина ({ $machines }); иначе решает расширение, затем содержимое
flag-option = Параметр машины
flag-encoding = Кодировка файла вместо угаданной
flag-input = Весь ввод программы
flag-set = Задать значение до первого шага
flag-max-steps = Остановиться после N шагов
flag-history-mib = Память под историю в МиБ (по умолчанию 64)
flag-print = Показать значение этого выражения
flag-json = Выдать результаты в JSON
flag-execute = Команда отладчика; без неё и без сценария команды читаются со стандартного ввода
flag-script = Файл с командами отладчика, по одной в строке
flag-emit = Форма, в которой записать программу
flag-output = Писать в этот файл, а не в стандартный вывод
flag-lang = Язык сообщений
flag-help = Показать эту справку
flag-version = Показать версию
flag-sample = Пример, который нужно скопировать, или машина — все её примеры
flag-to = Копировать в эту папку; без имён — все примеры
flag-theme = Цвета: dark, light, contrast, terminal, mono или своя тема
flag-ascii = Рисовать рамки и стрелки знаками ASCII

## Wrong calls

unknown-argument = неожиданный аргумент `{ $argument }`
missing-argument = не хватает `{ $argument }`
missing-value = для `{ $argument }` нужно значение
wrong-value = `{ $value }` не подходит для `{ $argument }`
wrong-call = эти аргументы не сочетаются
see-help = как вызывать программу, покажет `--help`
perhaps = может быть, `{ $word }`?
unknown-form = у машины «{ $machine }» нет формы `{ $form }`; её формы: { $known }
would-overwrite = { $path } — это сама программа
would-overwrite-hint = укажите в `-o` другой файл
in-print = в `--print { $text }`: { $cause }
in-command = в `{ $text }`: { $cause }
cannot-print = не удаётся записать вывод: { $cause }

## Reports

hint = подсказка: { $hint }
omitted = … и ещё { $count }
after-steps = { $status } после { $steps } { $steps ->
        [one] шага
       *[other] шагов
    }
at-step = { $status } на шаге { $step }
at-line = { $status }, строка { $line }: { $statement }
no-breakpoints = точек останова нет

## Samples

how-to-use-samples = `tapescope ИМЯ` открывает пример, а `tapescope samples ИМЯ` копирует его сюда.
no-such-sample = нет примера `{ $name }`
no-such-sample-hint = их список даёт `tapescope samples`
copy-exists = { $path } уже есть, с другим текстом, и оставлен как есть
copy-exists-hint = копируйте в другую папку с помощью `--to`
about-trace = Напечатать таблицу: по строке на оператор
about-test = Проверить программы на тестах преподавателя
about-export = Нарисовать диаграмму или экран в SVG
about-learn = Пройти урок
usage-trace = Вызов: tapescope trace ФАЙЛ --print ВЫРАЖЕНИЕ… [--csv] [ФЛАГИ]
usage-test = Вызов: tapescope test ТЕСТЫ.ron ПУТЬ… [ФЛАГИ]
usage-export = Вызов: tapescope export ФАЙЛ [--screen] [-x КОМАНДА]… [-o ФАЙЛ] [ФЛАГИ]
usage-learn = Вызов: tapescope learn [УРОК]
value-spec = ТЕСТЫ.ron
value-path = ПУТЬ
value-size = 120x36
value-lesson = УРОК
flag-spec = Файл с тестами
flag-programs = Программы или папки с ними
flag-lesson = Имя, номер или файл урока
flag-csv = Выдать таблицу в CSV для электронных таблиц
flag-record = Сохранить в эту папку запись каждой неудачи
flag-diagram = Диаграмма выполнения; по умолчанию
flag-screen = Экран среды
flag-tape = Какую ленту или луч рисовать
flag-size = Число столбцов и строк экрана
flag-list = Перечислить уроки
bad-size = `{ $size }` — не размер вида 120x36 со сторонами от 10 до 500
is-lesson = это урок
is-lesson-hint = его открывает `tapescope learn`, а проверяет `tapescope check`
is-recording = это запись
is-recording-hint = откройте её в среде или через `tapescope debug`
recorded = запись сохранена в { $path }
export-needs-screen = `export` — команда среды
export-needs-screen-hint = здесь используйте `tapescope export ФАЙЛ -x КОМАНДА -o РИСУНОК.svg`
in-file = { $path }: { $cause }
no-programs = проверять нечего: программ нет
no-programs-hint = в папке учитываются только файлы с расширением одной из машин
not-a-file = это не файл, который можно прочитать
internal-error = на этой программе дал сбой сам tapescope
progress = { $count } из { $total }
summary = Программ, прошедших все тесты: { $passed } из { $count }
column-step = шаг
column-line = строка
column-statement = оператор
column-output = вывод
column-program = программа
column-passed = пройдено
execute-first = Команда, которая выполняется перед рисованием
about-completions = Вывести скрипт дополнения команд и флагов для оболочки
about-man = Вывести страницу man
usage-completions = Вызов: tapescope completions ОБОЛОЧКА
usage-man = Вызов: tapescope man
value-shell = ОБОЛОЧКА
flag-shell = bash, zsh, fish, powershell или elvish
man-name = ИМЯ
man-synopsis = ОБЗОР
man-exit = КОД ЗАВЕРШЕНИЯ
man-exit-codes = 0: успех. 1: программа завершилась ошибкой, зависла или не прошла проверку. 2: программа или вызов отклонены. 3: достигнут предел шагов. 130: прервано.
omitted-many = … и ещё больше тысячи
