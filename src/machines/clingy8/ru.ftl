machine-clingy8 = Clingy8
option-tapes = Число лент, от 3 до 256
option-tape-size = Число ячеек на ленте, от 4 до 256
option-registers = Число регистров, от 1 до 16

## Errors in the text

stray-close = эта `]` не закрывает никакой цикл
stray-close-hint = удалите её или поставьте `[` в начале цикла
unclosed-loop = эта `[` нигде не закрыта
unclosed-loop-hint = поставьте `]` в конце цикла
no-interface = после `{ $operation }` нужен интерфейс: `$` число, `:` ячейка или `&` регистр
no-interface-hint = например, `{ $example }`
no-operand = после `{ $interface }` нужны одна или две шестнадцатеричные цифры
no-operand-hint = например, `{ $interface }01`
long-operand = в операнде `{ $digits }` больше двух цифр
long-operand-hint = операнды шестнадцатеричные, от 00 до FF (255); пробелы цифры не разделяют
stray-digit = перед числом нужен знак `$`, `:`, `&` или `@`
stray-comment = комментарий начинается с `|`

## What makes the machine loop forever

will-hang = здесь машина зависнет: { $cause }
hangs = машина зациклилась навсегда: { $cause }
illegal = операции `{ $instruction }` у неё нет
illegal-bare = поставьте впереди операцию, например `?{ $operand }`
illegal-number = в число ничего нельзя записать; возьмите ячейку (`:`) или регистр (`&`)
illegal-tape = с `@` работает только `?`; чтобы выбрать ленту, напишите просто `@01`
no-tape = ленты { $tape } нет, последняя — { $last }
no-tape-hint = чтобы лент было больше, задайте параметр `tapes={ $needed }`
no-cell = на ленте { $tape } нет ячейки { $cell }, последняя — { $last }
no-cell-hint = чтобы ячеек было больше, задайте параметр `tape-size={ $needed }`
no-register = регистра &{ $register } нет, последний — &{ $last }
no-register-hint = параметр `registers` даёт до 16 регистров
not-an-instruction = в ячейке { $address } ленты 0 лежит { $byte }, а это не начало инструкции
not-an-instruction-hint = программа затёрла собственный код; не забыто ли `@01` в начале?
no-close = у этой `[` нет `]`, до которой можно пропустить цикл
no-close-hint = программа затёрла собственный код; не забыто ли `@01` в начале?
no-open = у этой `]` нет открытого цикла
no-open-hint = программа затёрла собственный код; не забыто ли `@01` в начале?

## While running

undefined-register = регистр &{ $register } читается раньше, чем в него что-то записали, и даёт 0
undefined-register-hint = сначала запишите в него значение: `!&{ $register }`
writes-code = это запись в ячейку { $cell } ленты 0, где лежит сама программа
writes-code-hint = если так не задумано, начните с `@01`, чтобы работать на ленте 1
bad-number = ввод `{ $word }` — не число от 0 до 255
bad-number-hint = ячейка :03 читает десятичные числа через пробел; ячейка :02 читает любой байт
needs-byte = программа ждёт ввода символа
needs-number = программа ждёт числа от 0 до 255
jptr-is-fixed = `jptr` следует за открытыми циклами, задать его нельзя
jptr-is-fixed-hint = чтобы продолжить с другого места, задайте `ip`
set-one-cell = укажите, какие ячейки изменить
set-one-cell-hint = например, `tape1[0] = 5` или `tape1[0..2] = [5, 7]`
index-off-tape = на ленте { $tape } нет ячейки { $index }; есть от 0 до { $last }
index-off-registers = регистра { $index } нет; есть от 0 до { $last } и от 16 до 31 для консоли

## Explanations

chose-tape = текущей становится лента { $tape }
chose-code-tape = текущей становится лента 0 — сама программа
chose-io-tape = текущей становится лента 2 — ввод и вывод
chose-cell = указатель переходит на ячейку { $cell }, в ней { $value }
loop-entered = в ячейке { $cell } не 0, а { $value }, поэтому выполняется тело цикла
loop-skipped = в ячейке { $cell } ноль, поэтому цикл пропускается
loop-repeated = в ячейке { $cell } не 0, а { $value }, поэтому возврат к [
loop-left = в ячейке { $cell } ноль, поэтому цикл завершается
stops = программа завершается
computed = ячейка { $cell } получает { $sum }
wrapped = { $sum } не помещается в байт, поэтому ячейка { $cell } получает { $value } (по модулю 256)
loaded-lptr = ячейка { $cell } получает { $value } — номер текущей ленты
loaded = ячейка { $cell } получает { $value }{ $kind ->
        [cell] {" "}из ячейки { $source }
        [register] {" "}из регистра &{ $source }
       *[number] {""}
    }
stored = { $kind ->
        [register] регистр &{ $target }
       *[cell] ячейка { $target }
    } получает { $value } из ячейки { $cell }
swapped = ячейка { $cell } и { $kind ->
        [register] регистр &{ $other }
       *[cell] ячейка { $other }
    } меняются значениями: было { $old } и { $new }, стало { $new } и { $old }
read-undefined = &{ $register } не определён и считается нулём
changed-code = это меняет саму программу
from-input = значение пришло из ввода
input-ended = ввод закончился
printed-number = печатается число { $value }
printed-character = печатается '{ $character }'
printed-newline = печатается перевод строки
printed-byte = печатается байт { $value }

## Panes

pane-tape = Лента { $tape }
pane-code-tape = Лента 0 · программа
pane-io-tape = Лента 2 · ввод и вывод
pane-registers = Регистры
next-instruction = далее { $instruction }

## Reference cards

topic-tape = выбрать ленту: 1 — данные, 2 — ввод-вывод, 0 — код
topic-cell = выбрать ячейку этой ленты
topic-add = прибавить к ячейке число, ячейку или регистр
topic-subtract = вычесть из ячейки число, ячейку или регистр
topic-load = загрузить в ячейку число, ячейку или регистр
topic-which-tape = загрузить номер текущей ленты
topic-store = записать ячейку в другую или в регистр
topic-swap = обменять ячейку с другой или с регистром
topic-loop = повторять, пока в ячейке не 0
topic-halt = остановиться
topic-output = запись сюда печатает число; символ
topic-input = на ленте 2 — прочесть число; символ
topic-comment = комментарий. Числа шестнадцатеричные, 00–FF

## Languages and samples

language-c8 = ленты байтов и регистры
sample-fibonacci = Печатает десять чисел Фибоначчи
sample-hello = Печатает приветствие по байтам
sample-multiply = Умножает циклом в цикле
sample-echo = Повторяет то, что вы ввели
sample-add = Читает два числа и складывает их
sample-self-modifying = Меняет свой код во время работы
