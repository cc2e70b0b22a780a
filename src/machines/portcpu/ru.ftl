machine-portcpu = Процессор с портами
option-regs = Число основных регистров, от 1 до 256
option-ports = Число портов, от 8 до 65536
option-eof = Что читает byte-console в конце ввода: 0, 255, same или hang
option-portN = Устройства вместо заданных в программе: 3=num-console; 4=none
language-pasm = ассемблер
language-disasm = листинг
language-bin = машинный код
language-bf-ext = bf-ext
language-b = Brainfuck
sample-greeting = Приветствие на обычном Brainfuck
sample-arithmetic = Сумма и произведение, с макросами
sample-stack = Созданные ячейки как стек
sample-picture = Закат на экране
sample-polling = Опрос через TEST: переживёт отключение

## Devices and ports

unknown-device = нет устройства `{ $name }`
unknown-device-hint = есть устройства { $known }
needs-key = в `{ $part }` нет знака `=`
needs-key-hint = устройство записывают так: `имя:ключ=значение:ключ=значение`
unknown-key = у { $device } нет ключа `{ $key }`, он пропущен
bad-size = `{ $key }` — число от { $least } до { $most }, а не `{ $value }`
bad-choice = `{ $key }` — одно из значений { $choices }, а не `{ $value }`
no-such-port = нет порта `{ $port }`: их номера от 0 до { $last }
no-such-port-hint = число портов задаёт параметр `ports`
out-of-ports = устройствам не хватает портов: их всего { $ports }
out-of-ports-hint = число портов задаёт параметр `ports`
replaces-device = это устройство вытесняет { $old } с порта { $port }
in-option = в параметре `{ $key }`: { $cause }
second-screen = у машины может быть только один экран
code-too-long = код не помещается в COM; наибольшая длина в байтах: { $most }
command-plug = Подключить новое устройство, а с @N — снятое с порта N
command-unplug = Отключить устройство и отложить его
plug-usage = напишите `unplug 3`, `plug 3 num-console` или `plug 3 @3`
port-is-empty = порт { $port } пуст
port-is-taken = порт { $port } занят
port-is-taken-hint = его освободит `unplug { $port }`
nothing-aside = отложенного устройства с порта { $port } нет

## Commands, macros, settings and includes

too-many-commands = получается больше { $most } команд
too-many-commands-hint = повторение лучше записать циклом, а не макросами
stray-close = у этой `]` нет своей `[`
stray-close-hint = добавьте перед ней `[` или удалите её
unclosed-loop = эта `[` не закрыта
unclosed-loop-hint = поставьте `]` в конце цикла
needs-two-registers = для записи констант нужен второй основной регистр
needs-two-registers-hint = задайте параметр `regs` не меньше 2
empty-loop = пустой цикл, раз начавшись, не кончается
prose-command = этот знак `{ $sign }` похож на знак препинания, но это команда
prose-command-hint = в комментариях Brainfuck не должно быть `.` и `,`
unknown-command = `{ $sign }` — не команда
unknown-command-hint = комментарий начинается с `;`, а макрос вызывают как `%имя%`
unclosed-use = вызов макроса не закрыт
unclosed-use-hint = запишите его как `%имя%`
broken-list = список макросов не открыт или не закрыт знаками `%%%`
broken-list-hint = запишите его как `%%% a b c %%%`
unknown-macro = нет макроса `{ $name }`
unknown-macro-hint = определите его выше: `# имя # тело #`
in-macro = в макросе `{ $name }`: { $cause }
bad-macro-name = в имени макроса не может быть `%`, как в `{ $name }`
macro-twice = макрос `{ $name }` уже определён
unclosed-definition = определение не закрыто
unclosed-definition-hint = запишите его как `# имя # тело #`
unused-macro = макрос `{ $name }` не используется
unusable-macro = макрос `{ $name }` нельзя будет вызвать: `{ $sign }` — не команда
unclosed-setting = настройка не закрыта
unclosed-setting-hint = закончите её знаком `'`
unknown-setting = нет настройки `{ $text }`
unknown-setting-hint = есть настройки `port-name:ИМЯ:N`, `dev[P]:УСТРОЙСТВО`, `dev:УСТРОЙСТВО`, `dis-all-dev` и `del-all-port-name`
bad-port-name = `{ $name }` не годится в имена порта
bad-port-name-hint = допустимы только строчные латинские буквы
named-port-zero = `{ $name }` — порт 0, а на него указывает и регистр пользовательского порта
undefined-port-name = нет порта с именем `{ $name }`, и устройство займёт первый свободный
undefined-port-name-hint = дайте имя порту: `'port-name:{ $name }:3'`
nothing-there = этой команде нужно устройство на порту `{ $name }`, а его нет
nothing-there-hint = добавьте { $settings }
commands-in-include = во включаемом файле не может быть команд
commands-in-include-hint = поместите их в макрос
macros-not-allowed = файл включён ради настроек и не может определять макросы
macros-not-allowed-hint = `##!# путь #` разрешает и то и другое
settings-not-allowed = файл включён ради макросов и не может содержать настройки
settings-not-allowed-hint = `##!# путь #` разрешает и то и другое
broken-include = у включения нет пути, или оно не закрыто
broken-include-hint = запишите его как `## путь #`
include-allows-more = это включение разрешает больше, чем разрешено самому файлу
include-extension = включать можно только файлы `.bf-ext`, а не `{ $path }`
include-cycle = включения образуют цикл: { $chain }
too-many-includes = включения ограничены глубиной { $depth } и общим объёмом { $size } МиБ

## Assembly and machine code

bad-name = `{ $name }` — не имя
bad-name-hint = имя состоит из латинских букв, цифр и `_` и не начинается с цифры
unknown-constant = нет константы `{ $name }`
unknown-constant-hint = определите её выше: `CONST { $name } = 1`
bad-value = `{ $text }` — не значение
bad-value-hint = напишите 65, 0x41, 'A' или константу, меньше 2^32
not-a-byte = { $value } не помещается в байт
low-code-port = для `.code` нужен порт от 3 и выше
bad-directive = директива записана неверно
bad-directive-hint = каждая занимает свою строку: `CONST имя = значение`, `.device N УСТРОЙСТВО`, `.code N`
label-twice = метка `{ $name }` уже есть в строке { $line }
needs-operand = для { $name } нужен операнд
needs-operand-hint = запишите его в скобках без пробелов: `{ $name }[…]`
unknown-item = `{ $word }` — не инструкция
unknown-item-hint = внутри элемента не бывает пробелов, а операнд есть только у CUR, LDI, CWR, JZ и JNZ
unknown-label = нет метки `{ $name }`
foreign-label = метка `{ $name }` находится в коде другого COM
wrong-direction = метка `{ $name }` лежит не с той стороны от перехода
wrong-direction-hint = JZ ведёт только вперёд, а JNZ — только назад
unused-label = на метку `{ $name }` нет переходов
binary-cut-short = код обрывается посреди числа
binary-cut-short-hint = возможно, файл обрезан или это код другой машины
binary-has-one-code = двоичный файл вмещает код одного COM, а в программе есть `.code`
binary-has-one-code-hint = `--emit asm` сохранит их все
needs-options = чтобы он работал так же, укажите { $options }
needs-no-options = он работает так же без параметров

## Stops

no-device = на порту { $port } нет устройства
plug-back = вернуть его: `plug { $port } @{ $port }` или Enter на его строке в панели портов
plug-new = подключите его, например: `plug { $port } num-console`
plug-by-option = его подключит `--option port{ $port }=num-console`
dropped = порт { $port } пуст, и записанные в него байты пропадают
nothing-to-read = из { $device } на порту { $port } нечего читать
end-of-input = ввод кончился: { $device } на порту { $port } больше ничего не даст
bad-input = неверный ввод для { $device } на порту { $port }: { $wanted }
wanted-number = `{ $text }` — не число от 0 до 255
wanted-utf8 = с байта { $byte } не начинается символ UTF-8
wanted-ascii = байт { $byte } — не печатный символ ASCII
awaits-input = { $device } на порту { $port } ждёт ввода
cut-operand = нечего читать: код обрывается внутри операнда CUR
no-port-register = нет регистра порта { $number }: их номера от 0 до 4
no-opcode = { $byte } — не код операции
no-opcode-hint = коды операций — от 00 до 0E; возможно, переход попал в данные
failed = { $device } на порту { $port } отказало: { $why }
failed-on-line = { $device } на порту { $port } отказало в строке { $line }: { $why }
refusal-command = у него нет команды { $byte }
refusal-cut-distance = код обрывается внутри длины перехода
refusal-jump-outside = переход ведёт за пределы кода
refusal-unread = ему послали { $byte }, не прочитав готовый байт
refusal-first-cell = сдвиг влево с первой ячейки
refusal-last-cell = сдвиг вправо с последней ячейки
refusal-not-free = левее отметки нельзя создавать и удалять ячейки
refusal-full = созданных ячеек не может быть больше { $count }
refusal-main-cell = основную ячейку нельзя удалить
refusal-not-ascii = { $byte } — не печатный символ ASCII
refusal-length = { $byte } — не длина символа, от 1 до 4
refusal-not-utf8 = байты не составляют один символ UTF-8
set-hangs = SET нечего читать: { $why }
set-needs-cem = pr[1] указывает не на CEM
set-needs-idle = CEM не закончила команду
set-needs-cell = после числа нет ячейки
port-too-high = номер порта { $port } больше последнего, { $last }
port-too-high-hint = число портов задаёт параметр `ports`

## Places

set-one-cell = задавайте по одной ячейке: `{ $name }[0]`
no-such-cell = `{ $name }[{ $index }]` не существует: длина равна { $length }
name-a-range = `{ $name }` слишком длинно; укажите диапазон: `{ $name }[0..100]`
place-has-no-device = за `{ $name }` сейчас нет устройства
only-read = `{ $name }` можно только читать
only-read-hint = задавать можно регистры, `pc`, `cell[i]` и `pixel[i]`

## Explanations

empty-port = пустой порт { $port }
device-on-port = { $device } на порту { $port }
step-pass = ничего не происходит
step-test-yes = { $device }: есть байт для чтения, и { $register } становится 1
step-test-no = { $device }: читать нечего, и { $register } становится 0
step-cur = текущим становится pr[{ $number }] ({ $name }); он указывает на { $device }
step-set = pr[{ $number }] прочитан из ячеек и теперь указывает на { $device }
step-read = { $device } отдаёт { $byte } в { $register }
step-write = { $byte } уходит в { $device }: { $effect }
step-swap = текущим становится { $register }; в нём { $value }
step-compute = { $register } становится { $formula }{ $value }
took-nothing = байт пропадает
took-direction = { $name }, следующий байт решит, будет ли переход
took-part = оно ждёт остаток символа
took-get = { $name }, следующий READ получит значение
took-set = { $name }, следующий байт будет записан
took-pixel = записано в канал { $channel } пикселя { $x }, { $y }
took-cell = записано в ячейку { $cell }
took-cursor = { $name } ставит курсор в { $x }, { $y }
took-created = CEM_CR создаёт ячейку { $cell } и встаёт на неё
took-deleted = CEM_DEL удаляет ячейку, и позиция теперь { $cell }
took-move = { $name } сдвигает позицию на ячейку { $cell }
took-jump = переход на адрес { $address }
took-no-jump = перехода нет
took-redraw = WIN_REDRAW показывает буфер и возвращает курсор в начало
took-letter = печатается `{ $letter }`
took-print = байт напечатан
item-jumps = в текущем регистре { $value }: переход к строке { $line }
item-goes-on = в текущем регистре { $value }: перехода нет
does-compute = ячейка { $cell } становится { $formula }{ $value }
does-move = позиция сдвигается на ячейку { $cell }, в ней { $value }
does-create = создаётся ячейка { $cell }, и позиция встаёт на неё
does-delete = ячейка { $from } удалена; позиция на ячейке { $cell }, в ней { $value }
does-copy = { $value } копируется из ячейки { $from } в ячейку { $cell }, и позиция идёт следом
does-skip = в ячейке { $cell } ноль, и цикл пропускается
does-enter = в ячейке { $cell } не ноль, а { $value }, и цикл начинается
does-repeat = в ячейке { $cell } не ноль, а { $value }, и цикл повторяется
does-leave = в ячейке { $cell } ноль, и цикл кончается
does-read = в ячейку { $cell } прочитано { $value }
does-test = TEST пользовательского порта даёт { $value }, в ячейку { $cell }

## Panes

pane-cells = Ячейки (CEM)
pane-memories = MM, AM и OM
pane-registers = Регистры
pane-ports = Порты
pane-code = Код (COM)
pane-macro = Макрос
pane-screen = Экран
pane-buffer = Буфер
note-created = нов.
mark-position = здесь
mark-mark = отметка
port-failed = отказ: { $why }
port-unplugged = отключено
port-empty = пусто
key-unplug = отключить
key-plug = подключить
code-at = pc { $address }
jump-pending = ждёт { $name }
macro-chain = { $chain }
screen-caption = { $width }x{ $height }, кадр { $frame }

## Reference cards

topic-add = прибавить к ячейке 1; вычесть 1
topic-move = на ячейку влево; вправо
topic-loop = повторять, пока в ячейке не 0
topic-console = вывести ячейку на консоль; ввести
topic-shift = сдвинуть биты влево; вправо
topic-bits = младший бит; старший; 1, если не 0; обнулить
topic-cells = создать ячейку; удалить; копия в следующую
topic-user = свой порт: запись, чтение, проверка, выбор
topic-cursor = сдвинуть курсор экрана; перерисовать
topic-pixel = записать ячейку в пиксель; прочитать
topic-macro = определить макрос
topic-use = вызвать; `%%% a b %%%` — несколько
topic-name = имя порта: console, screen или своё
topic-plug = подключить устройство
topic-include = включить макросы; `##!#` — и настройки
topic-cur = регистр порта: 0 свой, 1 CEM, 2 COM, 3, 4
topic-exchange = байт из текущего устройства; в него
topic-test = 1, если есть что читать, иначе 0
topic-set = прочитать номер порта из ячеек
topic-swap = текущим станет следующий регистр
topic-count = прибавить 1; вычесть 1; обнулить
topic-masks = младший бит; старший; 1, если не 0
topic-load = загрузить 65, 0x41, 'A' или константу
topic-constant = послать значение, сохранив регистр
topic-forward = переход вперёд, если 0
topic-back = переход назад, если не 0
topic-data = число SE; байт
topic-const = определить константу
topic-code = дальше идёт код для COM на порту N
