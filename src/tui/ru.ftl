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
pane-editor = Редактор
pane-reference = Памятка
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
state-editing = правка, ошибок нет
state-unsaved = не сохранён
per-second = { $speed } в секунду
flat-out = на полной скорости

## Notices

nothing-yet = Ещё ничего не выполнено. Нажмите { $key }, чтобы выполнить подсвеченный оператор.
at-the-end = Программа завершилась. Любой её шаг можно пройти назад.
prompt-keys = Tab дополняет, ↑ возвращает прежнюю команду, Esc отменяет
added = добавлено — { $breakpoint }
speed-is = скорость: { $speed }
cannot-run = программу с ошибками запустить нельзя; { $key } — править
select-first = сначала выберите ячейку или регистр: { $key } и стрелки или мышь
nowhere-to-paste = чтобы вставить текст в программу, сначала нажмите { $key }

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
hint-edit = правка
hint-leave-editor = к запуску
hint-save-program = сохранить
hint-next-problem = к ошибке
hint-undo = отменить
hint-find = найти
hint-toggle-comment = комментарий
hint-run-settings = параметры
hint-start-screen = меню
hint-switch-language = English
hint-switch-theme = тема
hint-select = выбор
hint-choose = выбрать
hint-cancel = отмена
hint-field = поле
hint-apply = готово
hint-open = открыть
hint-up = папка выше
hint-next-match = дальше
hint-previous-match = назад
hint-replace = заменить
hint-replace-one = заменить это
hint-replace-all = заменить все

## Help

help-title = Справка
help-keys = Клавиши
help-commands = Команды
help-commands-heading = Нажмите { $key } и введите команду
help-expressions-heading = Выражения
help-expressions = Числа (34, 0x22), "текст", операции языка C, len(v), имя[a..b], $step, $line и имена этой машины: { $names }.
help-editor = Редактор
dump-title = Состояние
more-below = дальше
scope-moving = Движение
scope-inspecting = Исследование
scope-window = Окно
scope-editing = В редакторе
scope-files = Везде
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
action-edit = Править программу
action-run-settings = Параметры, начальные значения и ввод
action-show-reference = Памятка по языку
action-start-screen = Примеры и недавние файлы
action-switch-theme = Следующая тема
action-switch-language = Русский или английский
action-leave-editor = Выйти из редактора и загрузить новый текст
action-undo = Отменить
action-redo = Повторить
action-copy = Копировать выделенное или строку
action-cut = Вырезать выделенное или строку
action-paste = Вставить скопированное здесь
action-select-all = Выделить всё
action-find = Найти
action-replace = Найти и заменить
action-go-to-line = Перейти к строке
action-toggle-comment = Закомментировать строки или вернуть
action-matching-bracket = Перейти к парной скобке
action-next-problem = К следующей ошибке или предупреждению
action-save-program = Сохранить
action-save-as = Сохранить под именем
action-open-file = Открыть файл
action-new-program = Начать новую программу

## Invariants and calls

own-invariant = ваш, { $number }
invariant-holds = верен
invariant-pending = ждёт
invariant-broken = нарушен
invariants-hold = все верны
call-line = строка { $line }

## The editor

template-comment = Измените меня и нажмите Esc для запуска.
cursor-place = строка { $line }, столбец { $column }
no-file-yet = файла ещё нет
nothing-copied = здесь ничего не скопировано; из буфера обмена вставляет сам терминал, обычно по Ctrl+Shift+V
no-problems = в тексте нет ни ошибок, ни предупреждений
stop-dropped = точка останова или наблюдение больше не подходит и удалено: { $cause }
line-field = Строка
line-range = число от 1 до { $count }
find-field = Найти
replace-field = Заменить на
match-number = { $number } из { $count }
no-match = не найдено
replaced = заменено: { $count }

## Files

saved = сохранено: { $path }
reloaded = { $name } изменился на диске и загружен заново
restored = несохранённый текст возвращён; { $key } сохранит его
no-draft = запасную копию несохранённого текста сделать нельзя: { $cause }
alert-title = Что-то не так
unsaved-title = Текст не сохранён
unsaved-question = Сохранить изменения в { $name }?
not-saved-title = Сохранить не удалось
conflict-title = Файл изменился
changed-outside = Другая программа изменила { $name }, а здесь тоже есть несохранённые изменения.
overwrite-newer = Другая программа изменила { $name } после того, как он был прочитан здесь. Если записать поверх, те изменения пропадут.
name-field = Имя
name-help = имя в папке { $folder } или путь
name-needed = введите имя файла
name-taken = Файл { $name } уже есть.
recovery-title = Несохранённая работа
machine-title = Выберите машину
new-language = На чём будет новая программа?
which-language = Ни по имени, ни по тексту { $name } машину не узнать.
filter-field = Имя или путь
nothing-matches = Здесь такого нет. По Enter это будет путь или имя новой программы.
choice-ok = Продолжить
choice-save = Сохранить
choice-discard = Не сохранять
choice-cancel = Отмена
choice-save-elsewhere = Сохранить под другим именем
choice-overwrite = Записать поверх
choice-utf8 = Сохранить в UTF-8
choice-keep-mine = Оставить мой текст
choice-take-theirs = Загрузить файл; отмена правки вернёт мой текст
choice-restore = Вернуть его
choice-later = Не сейчас
choice-throw-away = Выбросить его

## The start screen

start-title = Начало
start-new = Новая программа
start-new-about = Из короткой заготовки, для любой машины
start-open = Открыть файл
start-open-about = Найти его в своих папках
start-unsaved = Несохранённая работа
start-unsaved-about = Окно было закрыто; Enter вернёт текст
start-recent = Недавние файлы
start-samples = Примеры: { $machine }
welcome-title = Добро пожаловать
welcome-text = Смотрите, как считает маленькая машина: шаг за шагом, вперёд и назад. Каждое изменение объяснено, и любая ячейка скажет, кто её записал.
welcome-advice = Вы здесь впервые? Откройте пример. Это будет копия, так что испортить ничего нельзя.

## Settings

run-settings-title = Параметры запуска
option-help = { $about }. Если поле пусто — { $default }.
presets-field = Начальные значения
presets-help = МЕСТО=ЗНАЧЕНИЕ, через `;`. Места: { $names }.
input-field = Ввод
input-help = Весь ввод; \n — новая строка. Если поле пусто, ввод набирают в консоли по ходу работы.
setup-applied = запуск начат заново с новыми параметрами
setup-recalled = у этого файла свои параметры запуска; { $key } покажет их
theme-is = тема: { $name }
no-colours = без цветов нет и тем: задана NO_COLOR или терминал не цветной
unknown-theme = нет темы `{ $name }`
unknown-theme-hint = есть темы { $known }
unknown-action = нет действия `{ $name }`
unknown-action-hint = их перечисляет Tab в строке `:`
unknown-key = `{ $key }` — не клавиша
unknown-key-hint = пишите так: `j`, `F5`, `Right`, `Ctrl+S`
recovery-question = Прошлое окно закрылось с несохранённым текстом { $name }.{ $since ->
        [changed] {" "}Файл с тех пор изменился; отмена правки вернёт к нему.
       *[same] {""}
    }
action-other-side = Другая сторона панелей с этой клавишей
pixel-at = x { $x }, y { $y }
included-changed = изменился файл, нужный программе, и она начата заново
no-comment-sign = в этом языке нет знака, который превращает код в комментарий
action-switch-level = Тот же оператор на другом уровне машины
hint-switch-level = уровень
hint-moment = такт
level-is = теперь ту же программу выполняет: { $machine }
no-twin = у этой машины только один уровень
named-input-help = Вход: число или текст. Цифры в кавычках сохранят свой порядок
action-diagram = Диаграмма ленты во времени; + и - — масштаб
action-plot = График наблюдаемых значений и выбранной ячейки
action-heat = Показать число шагов на каждой строке
action-add-bookmark = Поставить закладку на этот шаг
action-next-stage = В уроке: ответить, проверить или дальше
action-previous-stage = Предыдущий этап
action-repeat-stage = Вернуться к началу этапа
action-show-solution = Показать решение задания
hint-diagram = диаграмма
hint-travel = перейти
hint-zoom-in = ближе
hint-zoom-out = дальше
pane-diagram = Диаграмма: { $name }
pane-plot = График
diagram-is-empty = Здесь рисуются сделанные шаги. { $key } выполнит программу до конца.
diagram-cells = ячейки { $first }..{ $last }
plot-is-empty = Выберите ячейку и нажмите { $key } или добавьте наблюдение.
whole-run = всё выполнение до сих пор
axis-step = шаг
nothing-to-draw = здесь нет ленты, которую можно нарисовать
no-such-tape = нет ленты `{ $name }`; есть { $known }
not-a-picture = { $path } уже существует и это не рисунок, поэтому файл не тронут
in-command = в `{ $text }`: { $cause }
start-lessons = Уроки
look-here = сюда
no-lesson = урок не открыт; список — по клавише { $key }
lesson-over = Это был последний этап. Программа в вашем распоряжении, а другие уроки — по клавише { $key }.
lesson-next = дальше
lesson-answer = ответить
lesson-check = проверить
lesson-previous = назад
lesson-again = этап заново
lesson-solve = решение
answer-title = Ваш прогноз
answer-help = Введите число или текст и нажмите Enter
answer-right = ✓ Верно: { $name } равно { $value }. { $why }
answer-wrong = ✗ { $name } равно { $value }, а не { $answer }. { $why }
task-done = ✓ Готово.
task-not-done = Пока нет: { $cause }. { $advice }
one-solution = Один из способов: { $solution }
