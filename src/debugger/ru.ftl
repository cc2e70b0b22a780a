status-paused = пауза
status-waiting = ожидание
status-halted = завершена
status-faulted = сбой
status-hung = зависла
status-step-limit = предел шагов
status-rejected = не загружена

## Stops

interrupted = прервано
step-limit = остановлено на пределе в { $steps } { $steps ->
        [one] шаг
        [few] шага
       *[many] шагов
    }
step-limit-hint = увеличьте `--max-steps` или поищите бесконечный цикл
hit-breakpoint = точка останова { $number }: { $trigger }
hit-watch = наблюдение { $number }: { $value } было { $old }, стало { $new }
hit-invariant = инвариант { $number } нарушен: { $rule }
written-next = последнюю запись в { $place } сделал следующий шаг
written-by-hand = значение { $place } задано вручную на этом шаге
never-written = ни один шаг не писал в { $place }: это значение там с самого начала

## Breakpoints

breakpoint = { $number }: { $trigger }{ $state ->
        [disabled] {" "}(не останавливает)
       *[enabled] {""}
    }
trigger-line = строка { $line }
trigger-line-if = строка { $line }, если { $condition }
trigger-condition = когда { $condition }
trigger-watch = наблюдение за { $value }
trigger-invariant = инвариант { $rule }
no-breakpoint = точки останова { $number } нет
no-breakpoint-hint = список даёт `info breakpoints`
no-statement = в строке { $line } нет оператора, на котором можно остановиться
no-statement-hint = операторы стоят в строках с { $first } по { $last }
no-statements = в программе нет операторов
bad-line = `{ $text }` — не номер строки
bad-line-hint = напишите `break 7`, `break 7 if УСЛОВИЕ` или `break if УСЛОВИЕ`
not-a-condition = `{ $text }` равно { $value }, а не истине или лжи
not-a-condition-hint = сравните это с чем-нибудь через `==`

## Commands

unknown-command = команды `{ $name }` нет
unknown-command-hint = список даёт `help`
misuse = неверные аргументы команды `{ $name }`
misuse-hint = напишите `{ $usage }`
needs-count = здесь нужно целое число от 0, а не { $value }
needs-equals = нет знака `=`
needs-equals-hint = напишите МЕСТО = ЗНАЧЕНИЕ
needs-list = для этих ячеек нужен список или текст длины { $count }, а не { $value }
in-preset = в начальном значении `{ $text }`: { $cause }
input-is-closed = ввод уже закончен
input-is-closed-hint = он взят из файла или закрыт командой `eof`; чтобы ввести ещё, вернитесь к шагу до этого
input-queued = ввод поставлен в очередь
input-ended = ввод закончен
was-set = теперь { $place } = { $value }
deleted = удалено
enabled = включено
disabled = выключено
done = готово

usage-nothing = { $name }
usage-count = { $name } [N]
usage-line = { $name } СТРОКА
usage-step = { $name } N | start | end | ИМЯ
usage-location = { $name } [СТРОКА] [if ВЫР]
usage-expression = { $name } ВЫР
usage-place = { $name } МЕСТО
usage-assignment = { $name } МЕСТО = ВЫР
usage-numbers = { $name } [N…]
usage-topic = { $name } breakpoints | bookmarks
usage-text = { $name } ТЕКСТ
usage-commandname = { $name } [КОМАНДА]

command-step = Оператор вперёд
command-reverse-step = Оператор назад
command-stepi = Шаг вперёд внутри оператора
command-reverse-stepi = Шаг назад внутри оператора
command-next = Через вызов или цикл
command-reverse-next = Назад через вызов или цикл
command-finish = Выйти из вызова или цикла
command-reverse-finish = Назад к началу вызова или цикла
command-continue = До точки останова или до конца
command-reverse-continue = Назад до точки останова или до начала
command-until = Выполнить до строки
command-goto = Перейти к шагу, минуя точки останова
command-last-write = Назад к шагу, который сюда записал
command-restart = Начать заново, забыв ввод и правки
command-break = Останов на строке или по условию
command-watch = Останов там, где значение меняется
command-display = Показывать значение без останова
command-invariant = Останов после оператора, нарушившего правило
command-delete = Удалить точки останова; без номера — все
command-disable = Выключить точки останова
command-enable = Включить точки останова
command-info = Список точек останова
command-print = Показать значение
command-set = Изменить место; прежнее будущее стирается
command-input = Дать программе строку ввода
command-eof = Закончить ввод программы
command-dump = Показать всё состояние
command-help = Показать команды
command-quit = Выйти

## Expressions

unexpected-token = `{ $token }` здесь не ожидается
unexpected-end = выражение обрывается
needs-sign = не хватает `{ $sign }`
single-equals = `=` — не операция
single-equals-hint = для сравнения пишите `==`
bad-number = `{ $word }` — не число
bad-number-hint = пишите 34 в десятичной записи, 0x22 в шестнадцатеричной или 0b100010 в двоичной
bad-escape = `\{ $character }` ничего не означает
bad-escape-hint = можно писать \n, \t, \r, \" и \\
unclosed-text = у текста нет конца
unclosed-text-hint = закройте его знаком { $quote }
unknown-name = имени `{ $name }` нет
unknown-name-hint = текст пишется в кавычках, а имена такие: { $known }
unknown-function = функции `{ $name }` нет
too-deep = вложенность выражения больше { $most }
overflow = переполнение: число вне диапазона
overflow-hint = целые числа бывают от -2^63 до 2^64-1
division-by-zero = деление на ноль
wrong-operand = `{ $sign }` не применяется к { $value }
bad-index = { $value } не может быть индексом
no-item = в значении длины { $length } нет элемента { $index }
long-range = в диапазоне может быть не больше { $most } ячеек
not-a-place = `{ $text }` — не место
not-a-place-hint = место — это регистр, ячейка или диапазон ячеек
trigger-marked = после правила в строке { $line }, по его `!`
command-moment = К следующему такту часов машины
command-reverse-moment = На такт назад
no-clock = у этой машины нет своих часов
no-clock-hint = один шаг делает `stepi`
usage-bookmark = { $name } ИМЯ [ЗАМЕТКА]
usage-file = { $name } ФАЙЛ
usage-export = { $name } diagram | screen ФАЙЛ
command-bookmark = Дать шагу имя для `goto ИМЯ` и `delete ИМЯ`
command-save = Сохранить запись, которая откроется на этом шаге
command-export = Сохранить рисунок SVG, в среде
bookmark = закладка { $name } на шаге { $step }{ $note }
bad-bookmark = закладку нельзя назвать `{ $name }`
bad-bookmark-hint = начните с буквы; имена `start` и `end` заняты
does-not-reach = выполнение не доходит до шага { $step }
