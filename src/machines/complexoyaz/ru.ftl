machine-complexoyaz = Комплексояз
option-lowering = corrected или literal — как в описании языка, с ошибками
option-entry = Начальная подпрограмма; иначе main или первая
option-heap = Предел занятой памяти в байтах
option-seed = Начальное состояние генератора случайных чисел
option-time = Показание часов на шаге 0
language-cyaz = комплексы ЛЯПАСа в куче
sample-welcome = Приветствие, собранное в комплексе
sample-reverse-line = Переворачивает введённую строку
sample-insertion-sort = Сортировка вставками: элементы сдвигаются
sample-sieve = Простые числа до 30
sample-subsets = Рекурсия с параметрами-комплексами
sample-use-after-free = Найдите обращение к освобождённой памяти

## Errors

bad-lowering = параметр `lowering` — `corrected` или `literal`, а не `{ $value }`
in-option = в параметре `{ $key }`: { $cause }
outside-definition = это стоит раньше первого `definition`
outside-definition-hint = поставьте выше `definition main`
bad-subroutine-name = здесь нужно имя подпрограммы, а не `{ $name }`
not-supported = { $what } не поддерживается
operand-count = число операндов `{ $name }` должно быть { $wanted }, а не { $given }
operand-count-hint = операнды разделяются запятыми
unknown-operation = нет операции `{ $name }`
wrong-operand = `{ $text }` здесь не годится: нужно { $wanted }
wanted-writable = переменную или ячейку
wanted-label = номер метки
wanted-string = строку в кавычках
wanted-symbols = символьный комплекс, например F1
wanted-complex = комплекс, например L1
wanted-variable = переменную
wanted-index = переменную или константу
wanted-parameter = переменную или комплекс
wanted-readable = константу, переменную или ячейку
bad-constant = `{ $text }` — не константа
bad-constant-hint = напишите 255 или 0xFF, без знака, меньше 2^64
bad-operand = `{ $text }` — не переменная и не другой операнд
bad-operand-hint = имя переменной состоит из латинских букв, цифр и `_` и не похоже на F1, L1, Q1 или S1
missing-operand = здесь пропущен операнд
bad-cell = `{ $text }` — не ячейка
bad-cell-hint = напишите `L1[i]`, `F1[i+1]`, `1byte p[0]` или `8byte p[i]`
unclosed-string = строка не закрыта
unclosed-string-hint = закройте её знаком `"` в той же строке
after-string = после закрывающей кавычки что-то стоит
after-string-hint = кавычку внутри строки пишут как `\"`
bad-escape = нет последовательности `{ $text }`
bad-escape-hint = есть \n, \t, \r, \0, \\, \" и \x41
bad-json = здесь нарушен синтаксис JSON
json-cut-short = JSON обрывается раньше конца массива
bad-element = этот элемент — не операция
bad-element-hint = его `type` — `cmd`, `label`, `definition` или `call`, а `args` — массив
stack-language = именованные метки относятся к следующему, стековому языку, а он не поддерживается
subroutine-twice = подпрограмма `{ $name }` уже определена
parameter-twice = параметр `{ $name }` повторяется
label-twice = в этой подпрограмме уже есть метка { $label }
unknown-label = в этой подпрограмме нет метки { $label }
unknown-label-hint = поставьте `label { $label }` там, куда ведёт переход
unknown-subroutine = нет подпрограммы `{ $name }`
wrong-arguments = аргументы не соответствуют `{ $definition }`
wrong-arguments-hint = входов и выходов должно быть столько же, а комплексы — на тех же местах
too-many-primitives = в программе получается больше { $most } примитивов

## Lints

unseeded = генератору не задано начало, а из состояния 0 он даёт одни нули
unseeded-hint = используйте `set_random` или параметр `seed`
unused-subroutine = подпрограмма `{ $name }` не вызывается
unused-label = на метку { $label } нет переходов
unreachable = это никогда не выполнится
flags-spoiled = перед этим переходом `{ $name }` делает свои сравнения
flags-spoiled-hint = поставьте `compare` прямо перед переходом
no-compare = перед этим переходом нет `compare`
temporary-in-use = `{ $name }` затирается при раскрытии операций
temporary-in-use-hint = назовите переменную иначе
never-created = комплекс { $number } используется, но нигде не создаётся
never-created-hint = начните с `create_complex` или сделайте его параметром
never-set = `{ $name }` читается, но нигде не задаётся
never-set-hint = без начального значения она будет считаться нулём
address-computed = в `{ $name }` хранится адрес, а изменённым адресом пользоваться нельзя
address-computed-hint = оставьте адрес как есть и укажите индекс: `8byte { $name }[i]`
two-letters = F{ $number } и L{ $number } — один комплекс, но с разным размером элемента
never-removed = { $name } создаётся, но не уничтожается
never-removed-hint = закончите операцией `remove_complex { $name }`
copy-within = копирование внутри одного комплекса идёт снизу вверх и может затереть ещё не прочитанное
wrong-letter = { $given } передаётся вместо { $wanted }, у которого другой размер элемента

## Faults and warnings of a run

awaits-input = программа ждёт ввода
element-of = элемент { $index } комплекса { $complex }
field-0 = мощность { $complex }
field-1 = ёмкость { $complex }
field-2 = ссылка из { $complex } на буфер
cell-of = `{ $size }byte { $pointer }[{ $index }]`
bytes-of = { $count } { $count ->
        [one] байт
        [few] байта
       *[many] байт
    } со смещения { $offset }
made-at-start = при запуске
made-on-line = в строке { $line }
block-live = в блоке { $block }, созданном { $origin }, { $size } { $size ->
        [one] байт
        [few] байта
       *[many] байт
    }
block-string = в строке { $size } { $size ->
        [one] байт
        [few] байта
       *[many] байт
    }
block-freed = блок { $block } (байт: { $size }) создан { $origin } и освобождён в строке { $line }
block-forgotten = блок { $block } давно освобождён
null-address = нулевой адрес: { $what }
null-address-hint = там ничего не создано и не выделено
address-arithmetic = адресная арифметика: { $what }; { $address } — не начало блока
address-arithmetic-hint = пользуйтесь полученным адресом как есть, с индексом
use-after-free = обращение к освобождённой памяти: { $what }; { $story }
find-the-free = `last-write { $place }` вернёт к месту освобождения
read-only = строку можно только читать: { $what }
out-of-bounds = выход за границы: { $what }; { $story }
double-free = повторное освобождение: { $story }
bad-free = неверное освобождение: { $address } — не начало живого блока кучи
bad-free-of-holder = неверное освобождение: новый адрес попал бы в сам блок { $block }
out-of-blocks = не хватает памяти: блоков может быть не больше { $live } сразу и { $made } за весь запуск
out-of-memory = не хватает памяти: запрошено байт — { $size }, а занято { $live } из { $limit }
out-of-memory-hint = предел задаёт параметр `heap`
division-by-zero = деление на ноль
division-overflow = переполнение при делении: частное не помещается в слово
stack-overflow = переполнение стека: глубина вызовов { $depth }
stack-overflow-hint = останавливается ли рекурсия?
unset-variable = `{ $name }` читается до присваивания и считается нулём
unwritten-cell = `{ $name }` читается до записи и считается нулём
leak = здесь выделено и не освобождено блоков: { $count }, всего байт: { $size }
leak-hint = память освобождают `remove_complex` и `dealloc`

own-error = { $word ->
        [string] Длина строки больше ёмкости комплекса
        [inserting] Для вставки не хватает ёмкости
        [Index] Индекс вне допустимых пределов
        [removing] Удалять нечего: комплекс пуст
        [first] Мощность первого комплекса слишком мала
        [second] Мощность второго комплекса слишком мала
       *[other] { $text }
    }

## Places

name-a-range = комплекс слишком длинный; укажите диапазон: `L1[0..100]`
needs-word = здесь хранится целое число, а не { $value }
needs-elements = комплексу нельзя присвоить { $value }
needs-elements-hint = укажите список, например [1, 2], или текст для символьного комплекса
no-such-cell = такой доступной для записи ячейки сейчас нет
does-not-fit = элементов { $count }, а ёмкость всего { $capacity }
only-read = `{ $name }` можно только читать
not-in-this-subroutine = в текущей подпрограмме нет переменной `{ $name }`

## Explanations

becomes = { $place } становится { $formula }{ $value }
prints = печатается { $text }
calls = новый кадр для { $call }, глубина { $depth }
makes-block = выделен блок #{ $block }, в нём { $size } { $size ->
        [one] байт
        [few] байта
       *[many] байт
    }
compares = { $left } { $sign } { $right }, поэтому zero — { $zero }, borrow — { $borrow }
goes-on = условие не выполнено, перехода нет
seeds = состояние генератора становится { $value }
frees-nothing = адрес нулевой, освобождать нечего
frees-block = блок #{ $block } освобождён
cuts-block = блок #{ $block } урезан до { $size } { $size ->
        [one] байта
        [few] байт
       *[many] байт
    }
reads-input = читается ввод
returns = возврат из `{ $name }`
begins = `{ $name }` находит буферы своих комплексов
complex-is = теперь { $name } — { $content }, { $count } из { $capacity }
complex-is-gone = буфер и структура { $name } освобождены
changes-nothing = ничего не меняется

## Panes

pane-complexes = Комплексы
pane-lowering = Раскрытие
pane-variables = Переменные
pane-heap = Куча
pane-calls = Вызовы
of-frame = { $title }: { $name }
not-created = не создан
is-freed = освобождён
fill = { $count } из { $capacity }
differs = ≠ нет в исправленном тексте
struct-dangles = ✗ { $name } → освобождённый { $buffer }
block-leaked = ! утечка
dangles = ✗ ← { $name }
line-number = стр. { $line }
size = { $size } Б
heap-caption = { $blocks } { $blocks ->
        [one] блок
        [few] блока
       *[many] блоков
    }, { $size } Б

## Reference card

jumps = условие выполнено: переход на метку { $label }
jumps-always = переход на метку { $label }
topic-operands = байты; слова; элемент; мощность; ёмкость
topic-create = пустой комплекс ёмкостью 8
topic-remove = уничтожить; есть и reduce_, clear_
topic-push = L1, v: добавить v в конец
topic-pop = L1, w: снять последний в w
topic-insert = L1, i, v: вставить v на место i
topic-take = L1, i, w: вынуть элемент i в w
topic-string = F1, "текст": записать текст в F1
topic-copy = n элементов из L1[i] в L2[j]
topic-console = вывод; read_complex читает строку
topic-move = так же add sub mul div mod inc dec
topic-compare = ставит флаги для перехода
topic-jump = на `label 1`; _eq _neq _leq _gt _geq
topic-definition = подпрограмма: входы / выходы
topic-call = вызвать её
topic-alloc = блок с ячейками 8byte p[i]
