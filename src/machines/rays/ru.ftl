machine-mka = МКА
machine-smau = МКА, сообщения (СМАУ)
option-output = Луч, который печатается в конце
option-format = text или number — с обычным порядком цифр
option-tail-RAY = Бесконечные лучи с повторяющимся текстом: x=abc; y=0
option-handlers = Изменённый файл обработчиков
option-paper = Какие места выполнять как в статье, от 1 до 18: 10,13
language-si = язык СИ
language-smau = обработчики
sample-first-letter = Сравнение первой буквы; есть вход
sample-reverse = Переворачивает строку
sample-is-palindrome = Палиндром ли это?
sample-long-addition = Сложение длинных чисел столбиком
sample-subroutine = Подпрограмма с меткой возврата
sample-packet = Две команды, сообщение за сообщением

## Errors

unclosed-comment = комментарий не закрыт
unclosed-comment-hint = закончите его знаками `*/`
unexpected = ожидается { $wanted }, а не `{ $found }`
unexpected-end = ожидается { $wanted }
wanted-sign = `{ $sign }`
wanted-label = имя метки
wanted-command = команда
wanted-right-side = функция или константа
wanted-operand = луч или константа
bad-remark = это `/#` — не константа
bad-remark-hint = напишите в одной строке `/# 2: пояснение #/`
leading-zero = число { $digits } начинается с нуля
leading-zero-hint = эти цифры как текст — `Const({ $digits })`
unclosed-const = эта `Const` не кончается в своей строке
unclosed-const-hint = в правой части она кончается знаками `);`, за которыми пробел или конец строки
no-commands = в программе нет команд
no-commands-hint = самая короткая программа — `.;`
read-only = `{ $name }` можно только читать
bare-ray = луч не может быть правой частью; напишите `Value({ $name })`
unknown-function = нет функции `{ $name }`
unknown-function-hint = есть Value, len, Chr, from, str, Comp, Next и Previous
nested-call = функция не может быть операндом
nested-call-hint = сначала запишите её значение на луч
operand-count = `{ $name }` записывается как `{ $usage }`
reserved-name = луч не может называться `goto`
unknown-output = в параметре `output` указан луч `{ $name }`, а такого нет
bad-format = параметр `format` — `text` или `number`, а не `{ $value }`
endless-output = выходной луч `{ $name }` не может быть бесконечным
bad-tail = для `tail.{ $name }` нужны имя луча и непустой текст
needs-text = на луч нельзя записать { $value }
needs-text-hint = укажите текст или неотрицательное число
over-limit = превышен предел длины; символов может быть не больше { $most }
bad-cell = этой ячейке нельзя такое присвоить
bad-cell-hint = в ячейке один символ, а её номер — от 1 до следующего за концом

## Warnings

unmentioned = в программе нет луча `{ $name }`
label-twice = выше уже есть метка `{ $name }`, и переходы ведут туда
unused-label = ни один `goto` не ведёт на метку `{ $name }`
unreachable = это никогда не выполнится
no-such-label = метки `{ $name }` нет, и перехода не будет
no-such-prefix = ни одна метка не начинается с `{ $prefix }`, и перехода не будет
runs-off = управление может уйти за последнюю команду
runs-off-hint = закончите командой `.;`
const-swallows = текст этой константы продолжается и после `);`
const-swallows-hint = если дальше новая команда, поставьте перед ней пробел
constant-no-number = `{ $name }` — не число, а здесь нужно число
reads-backwards = `{ $name }` читается с младшего разряда, как { $number }
reads-backwards-hint = число пишут без `Const`
look-alike = `{ $name }` и `{ $other }` похожи, но это разные лучи
an-input = `{ $name }` читается, но не задаётся: это вход?
an-input-hint = задайте его в настройках запуска или через `--set { $name }=…`
never-read = `{ $name }` задаётся, но не читается

## Stops

not-a-number = `{ $name }` — не число: на луче { $content }
not-a-number-hint = в числе только цифры, младшая первой, и оно не кончается нулём
needs-the-end = команде нужен конец бесконечного луча `{ $name }`, { $content }
passes-limit = на луче `{ $name }`, { $content }, символов стало бы больше { $most }
past-the-end = управление ушло за конец программы
past-the-end-hint = остановку задаёт `.;`

## Explanations

ray-becomes = { $name } становится { $value }
ray-stays = записывать нечего, и { $name } не меняется
ray-grows = к { $name } дописано { $value }, теперь там { $whole }
ray-overwritten = { $value } записано в { $name } с ячейки { $cell }, теперь там { $whole }
stops = программа останавливается
passes-label = метка ничего не делает
goes-to = { $name } — метка в строке { $line }
goes-on = метки { $name } нет: идём дальше
counts = в { $operand } { $count } { $count ->
        [one] символ
        [few] символа
       *[many] символов
    }
codes = символ с кодом { $operand }
takes-rest = { $operand }, начиная с ячейки { $cell }
takes-part = { $count } { $count ->
        [one] символ
        [few] символа
       *[many] символов
    } из { $operand } с ячейки { $cell }
is-less = { $left } идёт раньше, чем { $right }
is-equal = { $left } совпадает с { $right }
is-greater = { $left } идёт позже, чем { $right }
adds-one = на единицу больше, чем { $operand }
subtracts-one = на единицу меньше, чем { $operand }, но не ниже нуля

## Panes

pane-rays = Лучи
pane-command = Следующая команда
pane-cost = Стоимость
pane-program = Program
pane-output = Вывод: { $name }
pane-handler = Обработчик
pane-due = Очередь
pane-processor = Процессор: { $mode }
pane-routines = Вызовы ПЗУ
pane-time = Такты
repeats = ({ $text })…
equals = = { $number }
symbols = длина { $count }
column-line = строка
column-fetch = выборка
column-search = поиск
column-data = данные
column-rest = прочее
cost-caption = { $total }, шаг { $terms }
position = i_Program = { $position }
clock = такт { $moment }
wake-up = проснётся

## The handler file

bad-erratum = в параметре `paper` перечисляют номера от 1 до { $last }, а не `{ $word }`
unclosed-text = у текста нет закрывающей кавычки
bad-escape = нет последовательности `\{ $character }`, есть только \n, \" и \\
wanted-name = имя
wanted-grid = сетка от -4 до 4
wanted-item = объявление, `on` или `rom`
wanted-line-end = конец строки
wanted-node = `cell` или `proc`
wanted-type = тип сообщения
wanted-register = регистр процессора
wanted-count = число ячеек
wanted-action = действие
wanted-value = значение
wanted-one-of = одно из имён { $names }
unknown-routine = нет подпрограммы `{ $name }`
name-twice = имя `{ $name }` уже занято
after-setmode = `setmode si` должно быть последней строкой обработчика
undeclared = `{ $name }` не объявлено
undeclared-hint = объявите его выше: ray, register, state, message или sweep
out-of-place = `{ $word }` не может стоять { $place }
in-cell = в обработчике ячейки
in-processor = в обработчике процессора
in-rom = в ПЗУ
too-deep = вложенность больше { $most }

## Stops at the level of messages

too-many-cells = ячеек на лучах стало бы больше { $most }
no-previous-cell = у первой ячейки нет предыдущей
far-from-processor = ячейка { $cell } не может писать процессору; это может только первая
bad-arithmetic = { $text } — не число
names-nothing = { $text } — не тип сообщения
several-symbols = в { $text } больше одного символа
unknown-ray = нет луча { $name }
ends-without-call = подпрограмма `{ $name }` кончилась, а её никто не вызывал
calls-too-deep = вложенных вызовов больше { $most }
no-such-command = { $text } — не команда программы
at-handler-line = { $cause } ({ $file }, строка { $line })
in-node = { $cause }, в { $node }
waits-for-ever = процессор ждёт, а сообщений в пути нет
collision = конфликт: столкновение в { $node }, куда { $message } приходит одновременно с { $other }
blocked = конфликт: { $node } занят; { $message } приходит, пока он спит в обработчике { $other }
si-mode = конфликт: { $message } приходит в { $node }, а он в режиме СИ
no-handler = конфликт: в { $node } нет обработчика для { $message }
two-handlers = конфликт: в { $node } два обработчика для { $message }, первый в строке { $line }

## Steps at the level of messages

arrives = { $node } получает его на такте { $moment }
wakes = { $node } просыпается на такте { $moment }
register-becomes = { $name } становится { $value }
sends = { $message } уходит в { $node }, придёт на такте { $moment }
sleeps = сон до такта { $moment }
rom-goes-on = ПЗУ продолжает работу
changes-nothing = ничего не меняется
test-fails = условие не выполнено
enters-routine = ПЗУ переходит к `{ $name }`
rom-waits = ПЗУ засыпает, дальше работают обработчики
rom-halts = ПЗУ останавливается; сообщения в пути дойдут
command-begins = начинается команда в строке { $line }
rom-reads = ПЗУ читает { $node }
rom-fills = ПЗУ заполняет { $name }
rom-writes = ПЗУ пишет в { $node }
handler-fault = { $word ->
        [character-is] не число: один из символов — не цифра
        [string-is] не число: строка пуста
        [leading] не число: в старшем разряде ноль
        [start-with] не число: первый символ — не цифра
        [past] управление ушло за конец программы
       *[other] { $text }
    }

## Reference cards

topic-assign = x получает значение
topic-append = дописать; записать с ячейки i
topic-const = текст; число, на луче — 021
topic-value = копия луча
topic-len = число символов
topic-str = n символов с ячейки i; счёт с 1
topic-from = всё, начиная с ячейки i
topic-comp = 0 — равны, 1 — x раньше, 2 — y раньше
topic-next = m + 1; m - 1, но не ниже 0
topic-chr = символ с этим кодом
topic-label = метка
topic-goto = на метку с именем из x, если она есть
topic-stop = стоп; печатается луч Out
topic-declare = так же sweep, state, register, ray
topic-on = обработчик ячейки или процессора (proc)
topic-send = послать в next, prev, proc или @R по сетке
topic-wait = ждать тика; без числа — прихода посланного
topic-fault = остановиться с этим сообщением
topic-mode = вернуться в ПЗУ; smau — выйти из него
topic-rom = подпрограмма; в неё ведут call и goto
topic-slow = по ячейке за такт; так же write @X
topic-erratum = строка исправления; строка из статьи
