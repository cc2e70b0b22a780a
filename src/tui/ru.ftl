no-terminal = среде нужен терминал, а он не подключён
no-terminal-hint = `tapescope run ФАЙЛ` выполняет программу без экрана, а `tapescope debug ФАЙЛ` отлаживает её
terminal-failed = ошибка терминала: { $error }

## Panes

pane-source = Программа
pane-console = Консоль
pane-watches = Наблюдение
pane-breakpoints = Точки останова
pane-problems = Замечания: { $count }
pane-invariants = Инварианты
more-panes = { $key }: { $panes }
no-watches = { $key } — следить за ячейкой
no-breakpoints = { $key } — поставить на строку
was = было { $value }
unread = в очереди: { $text }
on-line = строка { $line }: { $message }
notation-decimal = числа показаны в десятичной записи
notation-hex = числа показаны в шестнадцатеричной записи
notation-binary = числа показаны в двоичной записи
notation-character = числа показаны как символы

## The top row

step-number = шаг { $step }
state-errors = { $count } { $count ->
        [one] ошибка
        [few] ошибки
       *[many] ошибок
    }
state-running = выполняется
state-playing = показ, { $speed }
state-rewinding = показ назад, { $speed }
state-searching = поиск назад, сейчас { $step }
state-breakpoint = точка останова { $number }
state-watchpoint = сработало наблюдение { $number }
state-invariant = нарушен инвариант { $number }
state-waiting = ждёт ввода
per-second = { $speed } в секунду
flat-out = на полной скорости

## Notices

nothing-yet = Ещё ничего не выполнено. Нажмите { $key }, чтобы выполнить подсвеченный оператор.
at-the-end = Программа завершилась. Любой её шаг можно пройти назад.
prompt-keys = Tab дополняет, ↑ возвращает прежнюю команду, Esc отменяет
added = добавлено — { $breakpoint }
speed-is = скорость: { $speed }
cannot-run = пока в программе есть ошибки, выполнить её нельзя
select-first = сначала выберите ячейку или регистр: { $key } и стрелки или мышь
nowhere-to-paste = здесь некуда это вставить

## The hint bar

hint-step = шаг
hint-reverse-step = назад
hint-continue = пуск
hint-reverse-continue = пуск назад
hint-restart = заново
hint-toggle-breakpoint = останов
hint-play = показ
hint-play-backward = показ назад
hint-pause = пауза
hint-faster = быстрее
hint-slower = медленнее
hint-who-wrote = кто записал
hint-watch-selected = следить
hint-change = изменить
hint-notation = 16/10
hint-remove = удалить
hint-switch = вкл/выкл останов
hint-next-pane = панель
hint-zoom = крупно
hint-command-line = команда
hint-exit = выход
hint-show-help = справка
hint-send = отправить строку
hint-eof = конец ввода
hint-leave = выйти
hint-page = страница
hint-scroll = прокрутка
hint-close = закрыть
hint-stepi = микрошаг

## Help

help-title = Справка
help-keys = Клавиши
help-commands = Команды
help-commands-heading = Нажмите { $key } и введите команду
help-expressions-heading = Выражения
help-expressions = Числа (34, 0x22), "текст", операции языка C, len(v), имя[a..b], $step, $line и имена этой машины: { $names }.
dump-title = Состояние
more-below = дальше
scope-moving = Движение
scope-inspecting = Исследование
scope-window = Окно
action-run-to-cursor = Выполнить до выбранной строки
action-play = Показ по шагам или пауза
action-play-backward = Показ назад
action-faster = Показывать быстрее
action-slower = Показывать медленнее
action-pause = Прервать; вернуться к программе
action-go-to-start = В начало
action-go-to-end = В конец
action-go-to-step = К шагу по номеру
action-toggle-breakpoint = Поставить или снять точку останова
action-break-if = Точка останова с условием
action-watch-selected = Следить за выбранным местом
action-who-wrote = Кто это записал? Назад к тому шагу
action-change = Изменить выбранное место
action-remove = Удалить наблюдение или точку останова
action-evaluate = Вычислить выражение
action-type-input = Набрать ввод программы
action-notation = Запись чисел: 10, 16, 2 или символы
action-next-pane = Следующая панель; стрелки выбирают в ней
action-previous-pane = Предыдущая панель
action-zoom = Развернуть панель на всё окно
action-command-line = Ввести команду
action-show-help = Показать справку
action-suspend = Приостановить и выйти в оболочку
action-exit = Выйти

## Invariants and calls

own-invariant = ваш, { $number }
invariant-holds = верен
invariant-pending = ждёт
invariant-broken = нарушен
invariants-hold = все верны
call-line = строка { $line }
