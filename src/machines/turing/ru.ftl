machine-turing = Машина Тьюринга
option-tape = Начальная лента вместо заданной в программе
option-start = Начальное состояние таблицы

## Errors in a structured program

expected = здесь ожидается { $wanted }, а не `{ $found }`
wanted-number = число
wanted-text = текст в двойных кавычках
wanted-name = имя процедуры
wanted-statement = оператор
wanted-x-operation = `=`, `++` или `--`
wanted-equality = `==` или `!=`
wanted-test = проверка вида `read == "a"` или `x < 5`
missing-semicolon = перед `{ $found }` не хватает `;`
missing-semicolon-hint = поставьте её после оператора в строке { $line }
unfinished = файл кончается раньше, чем этот `{ $keyword }`
unfinished-hint = не хватает: { $wanted }
unclosed-text = у этого текста нет закрывающей кавычки
unclosed-text-hint = закройте его знаком `"` в той же строке
unclosed-comment = этот комментарий не закрыт
unclosed-comment-hint = закройте его знаками `*/`
no-alphabet = программа начинается с `Set_alphabet`
no-alphabet-hint = например, `Set_alphabet "a b";`
no-main = нет процедуры `main`
no-main-hint = с неё начинается работа: добавьте `proc main() {"{"} … {"}"}`
not-a-statement = с `{ $word }` не начинается ни один оператор
not-a-statement-hint = есть операторы move_left, move_right, write, call, x, if и while
lonely-else = перед этим `else` нет `if`
call-without-call = `{ $name }` — это процедура
call-without-call-hint = чтобы её выполнить, напишите `call { $name };`
second-variable = есть только одна переменная, x
second-variable-hint = остальные данные храните на ленте
no-arithmetic = переменной x можно присвоить только число
no-arithmetic-hint = для счёта есть `x++;` и `x--;`
out-of-range = { $number } вне диапазона -128..127
out-of-range-hint = в x восемь бит, и один из них знаковый
only-less = x можно сравнивать только знаком `<`
only-less-hint = пишите `x < N` с числом из -128..127
write-instead = напишите `{ $condition }`
marker-only-read = `{ $symbol }` — маркер, его можно только читать
marker-only-read-hint = свои места отмечайте своим символом
blank-declared = `blank` нельзя объявлять
blank-declared-hint = он уже есть в любом алфавите; уберите его из списка
symbol-twice = символ `{ $symbol }` объявлен дважды
not-in-alphabet = символа `{ $symbol }` нет в алфавите
not-in-alphabet-hint = добавьте его в `Set_alphabet`; символы там разделяются пробелами
procedure-twice = процедура `{ $name }` определена дважды
no-procedure = нет процедуры `{ $name }`
defined-below = процедура `{ $name }` определена ниже своего вызова
defined-below-hint = перенесите её выше процедуры `{ $caller }`
recursion = `{ $name }` вызывает себя, но для рекурсии нужен стек, а у этой машины его нет
recursion-hint = используйте `while`

## Limits

too-deep = программа слишком велика: вложенность блоков и скобок больше { $most }
many-statements = программа слишком велика: операторов больше { $most }
many-statements-hint = каждый вызов заменяется копией процедуры; повторяйте с помощью `while`
many-rules = программа слишком велика: правил в таблице больше { $most }
many-symbols = алфавит слишком велик: символов больше { $most }
long-tape = начальная лента слишком длинна: она выходит за ячейку { $most }

## Warnings about a structured program

no-setup = нет `Setup`, поэтому лента вначале пуста
no-setup-hint = если так и задумано, добавьте `Setup "";`
unused-procedure = процедура `{ $name }` нигде не вызывается
unused-symbol = символ `{ $symbol }` нигде не используется
never-less = x не бывает меньше -128, но эта проверка всё равно отправит головку в ячейку 0
read-after-x = после проверки x этот `read` видит ячейку 0: любая операция с x отправляет головку туда
read-after-x-hint = чтобы прочесть ячейку, где стояла головка, поставьте `read` первым
move-is-lost = этот сдвиг пропадёт: следующая операция с x отправит головку в ячейку 0
move-is-lost-hint = сдвигайтесь после операции с x или пометьте ячейку символом и вернитесь к ней
loop-moves-and-counts = этот цикл двигает головку и использует x, а любая операция с x отправляет головку в ячейку 0
loop-moves-and-counts-hint = убедитесь, что каждый проход заново находит своё место по метке на ленте
left-to-blank = левее ячейки 0 пустых ячеек нет, и этот цикл может навсегда застрять на BOM
left-to-blank-hint = чтобы найти начало ленты, пишите `read != "EOM"`
empty-body = тело этого `{ $keyword }` пусто

## Plain tables

no-rules = в таблице нет правил
no-rules-hint = пишите по одному в строке, например `0 _ 1 r halt`
few-fields = в правиле пять полей, а здесь их { $count }
few-fields-hint = пишите СОСТОЯНИЕ СИМВОЛ НОВЫЙ-СИМВОЛ СДВИГ НОВОЕ-СОСТОЯНИЕ; комментарий начинается с `;`
extra-field = `{ $word }` стоит после конца правила
extra-field-hint = дальше может быть только `!` или комментарий после `;`
long-symbol = в `{ $symbol }` больше одного знака
long-symbol-hint = символ — это один знак, а пустая ячейка — `_`
bad-direction = `{ $word }` — не направление
bad-direction-hint = пишите `l` (влево), `r` (вправо) или `*` (на месте)
replaced-rule = это правило не действует: у правила в строке { $line } те же состояние и символ
replaced-rule-hint = действует последнее; уберите одно из них
no-start = для начального состояния `{ $state }` нет правил
no-start-hint = переименуйте состояние или начните с другого: `--option start={ $first }`
dead-end = для состояния `{ $state }` нет правил
dead-end-hint = чтобы работа в нём заканчивалась, начните его имя с `halt`
perhaps-state = может быть, `{ $state }`?
unreachable-state = состояние `{ $state }` недостижимо: от начала к нему не ведёт ни одно правило
rule-after-halt = в состоянии `{ $state }` машина останавливается, и его правила не действуют
rule-after-halt-hint = работу заканчивает любое состояние, имя которого начинается с `halt`
no-word = таблицы нет
no-word-hint = запишите её одним словом, например `1RB1LB_1LA1RZ`
second-word = таблица — одно слово, а это уже второе
second-word-hint = соедините строки знаком `_`; комментарий начинается с `;`
many-rows = строк в таблице больше { $most }
bad-row = в строке таблицы от 2 до 10 записей
bad-row-hint = запись — это три знака, например `1RB`, а строки разделяет `_`
ragged-row = в этой строке таблицы должно быть записей по три знака: { $count }
ragged-row-hint = в каждой строке есть запись для каждого символа; `---` — остановка
bad-entry = `{ $entry }` — не запись таблицы
bad-entry-hint = пишите цифру, `L` или `R` и заглавную букву, например `1RB`
not-a-digit = `{ $symbol }` нет в алфавите этой машины, в нём цифры от 0 до { $last }
starts-halted = таблицу, которая начинает с остановки, нельзя записать с начальным состоянием `0`

## Places

beyond-the-tape = ячейка { $cell } за пределом ленты, ±{ $most }
left-of-bom = ячейки { $cell } нет: лента начинается с -10, с BOM
name-a-range = лента слишком длинна; укажите диапазон, например `tape[0..100]`
set-one-cell = лента меняется по ячейкам
set-one-cell-hint = пишите `tape[0]` или задайте параметр `tape`
needs-word = { $value } — не символ и не состояние
needs-word-hint = напишите имя в кавычках
not-one-character = символ — это один знак, кроме `*` и пробела, а не `{ $symbol }`
not-a-state = `{ $state }` не может быть именем состояния
no-row = в таблице нет строки для состояния `{ $state }`
tables-have-no-x = у простой таблицы нет x
states-are-compiled = состояния структурной программы создаёт компилятор, выбрать их нельзя
states-are-compiled-hint = она всегда начинается с `main`
head-is-busy = головку нельзя переставить внутри оператора
head-is-busy-hint = сначала дойдите до его конца командой `step`
only-read = `{ $name }` вычисляется из остального, и задать его нельзя
only-read-hint = меняйте `tape[i]` или `head`

## Stops

no-rule = нет правила для состояния `{ $state }` и символа { $symbol }, и машина останавливается
tape-limit = головка дошла до предела ленты, до ячейки { $cell }
tape-limit-hint = ищите цикл, который двигает головку и не кончается
idle-rules = машина зациклилась: из состояния `{ $state }` на символе { $symbol } правила ничего не меняют и ведут сюда же
idle-rules-hint = одно из них должно сдвигать головку, писать или останавливать
idle-statements = машина зациклилась: головка стоит на { $symbol } в ячейке { $cell }, и ничего не меняется
idle-statements-hint = каждый проход цикла должен сдвигать головку или писать
idle-at-bom = машина зациклилась: головка на BOM, где `move_left` её не сдвигает
idle-at-bom-hint = чтобы найти начало ленты, пишите `read != "EOM"`

## Invariants

law-markers = BOM в -10, EOM в -1
law-bits = в -9..-2 только биты
law-left-bound = головка не левее -10
law-abi = после x головка в 0
law-system-write = нет write в -10..-1
is-broken = нарушен инвариант `{ $name }`: { $detail }
is-broken-hint = исправьте это или сделайте шаг назад
would-break = следующий шаг нарушил бы инвариант `{ $name }`: { $detail }
leave-a-spare-cell = оставьте запасную ячейку 0
cell-holds = в ячейке { $cell } стоит { $symbol }
cell-would-hold = в ячейке { $cell } оказался бы { $symbol }
head-is-at = головка в ячейке { $cell }
head-would-be-at = головка оказалась бы в ячейке { $cell }
write-in-zone = ячейка { $cell } лежит в системной зоне

## Explanations

saw = в состоянии { $state } головка читает { $symbol } в ячейке { $cell }
wrote = пишет { $symbol }
went-left = идёт влево
went-right = идёт вправо
stayed = стоит на месте
became = новое состояние — { $state }
halted-in = машина останавливается в состоянии { $state }
cell-written = в ячейку { $cell } записан { $new }; был { $old }
head-moved = головка переходит в ячейку { $cell }, где стоит { $symbol }
stopped-by-bom = на BOM лента кончается, и головка остаётся на месте
called = выполнение входит в процедуру { $name }
nothing-to-do = процедура main пуста, и машина останавливается
seeking = в поисках { $marker } головка проходит { $symbol } и идёт в ячейку { $cell }
turned-back = это BOM, значит, EOM позади: головка поворачивает назад
arrived = головка нашла { $marker } и встаёт на бит с весом { $weight }
bit-set = бит с весом { $weight } становится равен { $bit }
carry-goes-on = в бите с весом { $weight }: 1 + 1 даёт 0, перенос идёт влево
carry-ends = в бите с весом { $weight }: 0 + 1 даёт 1, перенос окончен
borrow-goes-on = в бите с весом { $weight }: 0 - 1 даёт 1, заём идёт влево
borrow-ends = в бите с весом { $weight }: 1 - 1 даёт 0, заём окончен
ran-out-of-bits = биты кончились, и на BOM перенос отбрасывается
bit-same = бит с весом { $weight } равен { $bit }, как у { $limit }, и решать будет следующий
bit-less = бит с весом { $weight } равен { $bit }, и это решает: x меньше { $limit }
bit-not-less = бит с весом { $weight } равен { $bit }, и это решает: x не меньше { $limit }
returning = возвращаясь в ячейку 0, головка идёт в ячейку { $cell }
came-home = головка проходит EOM и встаёт в ячейку 0, как после любой операции с x
loop-goes-on = условие верно, и выполняется тело цикла
loop-ends = условие ложно, и цикл кончается
branch-taken = условие верно, и выполняется его блок
branch-skipped = условие ложно, и его блок пропускается
x-assigned = x становится равен { $new }; было { $old }
x-computed = x становится равен { $sum } = { $new }
x-wrapped = { $sum } = { $exact } не помещается в восемь бит, и x становится равен { $new }
x-is = x равен { $x }
round-trip = головка вернулась в ячейку 0 за { $steps } { $steps ->
        [one] шаг
        [few] шага
       *[many] шагов
    }
sent-home = через { $steps } { $steps ->
        [one] шаг
        [few] шага
       *[many] шагов
    } головка уже в ячейке 0, а не в { $cell }

## Panes

pane-tape = Лента
pane-invariants = Инварианты
pane-table = Таблица
pane-calls = Вызовы
mark-head = головка
tape-caption = ячейка { $cell } · состояние { $state }
zone-caption = системная зона: x = { $x }
phase-user = фаза: программа
phase-seek = фаза: поиск маркера
phase-bits = фаза: биты
phase-return = фаза: возврат в 0

## Reference cards

topic-alphabet = символы, в самом начале; blank есть всегда
topic-setup = лента, начиная с ячейки 0
topic-proc = процедура; работа начинается с main
topic-call = выполнить процедуру, определённую выше
topic-left = на ячейку влево; на BOM остаётся на месте
topic-right = на ячейку вправо
topic-write = записать под головкой, в ячейку от 0 и правее
topic-x = x — от -128 до 127; головка уйдёт в ячейку 0
topic-while = повторять, пока условие верно
topic-if = выбрать по условию
topic-read = проверить ячейку; есть != и "blank", "BOM", "EOM"
topic-less = единственная проверка x; головка уйдёт в 0
topic-joints = связки условий, от самой сильной
topic-slashes = комментарии
topic-rule = состояние, символ; новые символ, сдвиг, состояние
topic-direction = влево, вправо или на месте; дальше новое состояние
topic-blank = пустой символ
topic-star = любое состояние или символ; в новых — без изменений
topic-halting = начало — в состоянии 0, конец — в любом halt…
topic-mark = после правила: пауза, когда оно применено
topic-initial = лента; перед головкой можно поставить *
topic-entry = записать цифру, сдвиг L или R, новое состояние
topic-rows = строки для A, B, …; в каждой — записи для 0, 1, …
topic-no-row = буква без своей строки — остановка
topic-dashes = то же, что 1RZ

## Languages and samples

language-tm = структурная программа
language-tmt = таблица правил
language-bb = таблица усердного бобра
sample-count-to-ten = Считает в x, который хранится на ленте
sample-overflow = Перенос из 127 + 1 доходит до знака
sample-binary-increment = Прибавляет единицу к двоичному числу
sample-palindrome = Сверяет слово с обоих концов
sample-broken-invariant = Пишет куда нельзя и будет остановлен
sample-unary-addition = Складывает палочки по таблице правил
sample-busy-beaver-4 = Чемпион из четырёх состояний: 107 шагов
sample-busy-beaver-5 = Чемпион из пяти: 47 миллионов шагов
