machine-portcpu = Port CPU
option-regs = Main registers, 1 to 256
option-ports = Ports, 8 to 65536
option-eof = What byte-console reads at the end of input: 0, 255, same or hang
option-portN = Devices in place of the program's, as in 3=num-console; 4=none
language-pasm = assembly
language-disasm = a listing
language-bin = machine code
language-bf-ext = bf-ext
language-b = Brainfuck
sample-greeting = Hello in plain Brainfuck
sample-arithmetic = A sum and a product, with macros
sample-stack = Created cells as a stack
sample-picture = A sunset on the screen
sample-polling = Polls with TEST and survives an unplug

## Devices and ports

unknown-device = there is no device `{ $name }`
unknown-device-hint = the devices are { $known }
needs-key = `{ $part }` has no `=`
needs-key-hint = a device is written `name:key=value:key=value`
unknown-key = { $device } has no key `{ $key }`, so it is ignored
bad-size = `{ $key }` takes a number from { $least } to { $most }, not `{ $value }`
bad-choice = `{ $key }` is one of { $choices }, not `{ $value }`
no-such-port = there is no port `{ $port }`: they are numbered from 0 to { $last }
no-such-port-hint = the option `ports` gives more
out-of-ports = the devices do not fit into { $ports } ports
out-of-ports-hint = the option `ports` gives more
replaces-device = this replaces the { $old } on port { $port }
in-option = in the option `{ $key }`: { $cause }
second-screen = the machine can have only one screen
code-too-long = the code is longer than the { $most } bytes that its COM holds
command-plug = Plug in a new device, or with @N the one unplugged from port N
command-unplug = Take a device out and keep it aside
plug-usage = write `unplug 3`, `plug 3 num-console` or `plug 3 @3`
port-is-empty = port { $port } is empty
port-is-taken = port { $port } is taken
port-is-taken-hint = `unplug { $port }` frees it
nothing-aside = no device from port { $port } is lying aside

## Commands, macros, settings and includes

too-many-commands = this makes more than { $most } commands
too-many-commands-hint = a loop can repeat what macros spell out
stray-close = this `]` has no `[`
stray-close-hint = add a `[` before it, or delete it
unclosed-loop = this `[` is never closed
unclosed-loop-hint = add a `]` where the loop ends
needs-two-registers = this needs a second main register, to write constants from
needs-two-registers-hint = set the option `regs` to 2 or more
empty-loop = an empty loop never ends once it is entered
prose-command = this `{ $sign }` looks like punctuation, but is a command
prose-command-hint = in Brainfuck a comment cannot hold `.` or `,`
unknown-command = `{ $sign }` is not a command
unknown-command-hint = a comment begins with `;`, and a macro is used as `%name%`
unclosed-use = this use of a macro is not closed
unclosed-use-hint = write it as `%name%`
broken-list = this list of macros is not opened or not closed by `%%%`
broken-list-hint = write it as `%%% a b c %%%`
unknown-macro = there is no macro `{ $name }`
unknown-macro-hint = define it above, as `# name # body #`
in-macro = in the macro `{ $name }`: { $cause }
bad-macro-name = a macro's name cannot hold `%`, as `{ $name }` does
macro-twice = the macro `{ $name }` is already defined
unclosed-definition = this definition is not closed
unclosed-definition-hint = write it as `# name # body #`
unused-macro = the macro `{ $name }` is never used
unusable-macro = the macro `{ $name }` cannot be used, since `{ $sign }` is not a command
unclosed-setting = this setting is not closed
unclosed-setting-hint = end it with `'`
unknown-setting = there is no setting `{ $text }`
unknown-setting-hint = the settings are `port-name:NAME:N`, `dev[P]:DEVICE`, `dev:DEVICE`, `dis-all-dev` and `del-all-port-name`
bad-port-name = `{ $name }` cannot name a port
bad-port-name-hint = use small Latin letters only
named-port-zero = `{ $name }` is port 0, where the user's port register points too
undefined-port-name = no port is named `{ $name }`, so the device goes on the first free one
undefined-port-name-hint = name one with `'port-name:{ $name }:3'`
nothing-there = this command needs a { $name }, and there is none
nothing-there-hint = add { $settings }
commands-in-include = an included file cannot hold commands
commands-in-include-hint = put them into a macro
macros-not-allowed = this file is included for its settings, and cannot define macros
macros-not-allowed-hint = `##!# path #` allows both
settings-not-allowed = this file is included for its macros, and cannot hold settings
settings-not-allowed-hint = `##!# path #` allows both
broken-include = this include has no path, or is not closed
broken-include-hint = write it as `## path #`
include-allows-more = this include allows more than the file itself was included for
include-extension = only `.bf-ext` files can be included, not `{ $path }`
include-cycle = the includes go round in a cycle: { $chain }
too-many-includes = includes are limited to a depth of { $depth } and to { $size } MiB in all

## Assembly and machine code

bad-name = `{ $name }` is not a name
bad-name-hint = a name has Latin letters, digits and `_`, and does not begin with a digit
unknown-constant = there is no constant `{ $name }`
unknown-constant-hint = define it above with `CONST { $name } = 1`
bad-value = `{ $text }` is not a value
bad-value-hint = write 65, 0x41, 'A' or a constant, below 2^32
not-a-byte = { $value } does not fit in a byte
low-code-port = `.code` takes a port from 3 up
bad-directive = this is not a well-formed directive
bad-directive-hint = each takes a line of its own: `CONST name = value`, `.device N DEVICE`, `.code N`
label-twice = the label `{ $name }` is already on line { $line }
needs-operand = { $name } needs an operand
needs-operand-hint = put it in brackets with no spaces, as in `{ $name }[…]`
unknown-item = `{ $word }` is not an instruction
unknown-item-hint = an item has no spaces inside, and only CUR, LDI, CWR, JZ and JNZ take an operand
unknown-label = there is no label `{ $name }`
foreign-label = the label `{ $name }` is in another COM's code
wrong-direction = the label `{ $name }` lies the wrong way for this jump
wrong-direction-hint = JZ only goes forward, and JNZ only back
unused-label = no jump goes to the label `{ $name }`
binary-cut-short = the code ends in the middle of a number
binary-cut-short-hint = the file may be cut short, or not be this machine's code
binary-has-one-code = a binary holds one COM's code, and this program has `.code`
binary-has-one-code-hint = `--emit asm` keeps them all
needs-options = to run it the same, give { $options }
needs-no-options = it runs the same with no options

## Stops

no-device = no device on port { $port }
plug-back = `plug { $port } @{ $port }` puts it back, as does Enter on its row of the ports
plug-new = plug one in, as with `plug { $port } num-console`
plug-by-option = `--option port{ $port }=num-console` puts one there
dropped = port { $port } is empty, so the bytes written to it are lost
nothing-to-read = nothing to read from { $device } on port { $port }
end-of-input = end of input: { $device } on port { $port } has no more to give
bad-input = bad input for { $device } on port { $port }: { $wanted }
wanted-number = `{ $text }` is not a number from 0 to 255
wanted-utf8 = the byte { $byte } begins no character of UTF-8
wanted-ascii = the byte { $byte } is not printable ASCII
awaits-input = { $device } on port { $port } waits for input
cut-operand = nothing to read: the code is cut short inside CUR's operand
no-port-register = there is no port register { $number }: they are 0 to 4
no-opcode = { $byte } is not an opcode
no-opcode-hint = opcodes are 00 to 0E; a jump may have landed in data
failed = { $device } on port { $port } failed: { $why }
failed-on-line = { $device } on port { $port } failed on line { $line }: { $why }
refusal-command = { $byte } is not one of its commands
refusal-cut-distance = the code ends inside a jump's distance
refusal-jump-outside = a jump leads outside the code
refusal-unread = it was sent { $byte } while it had a byte to be read
refusal-first-cell = a move left from the first cell
refusal-last-cell = a move right from the last cell
refusal-not-free = no cell can be created or deleted left of the mark
refusal-full = it has no room for more than { $count } created cells
refusal-main-cell = a main cell cannot be deleted
refusal-not-ascii = { $byte } is not printable ASCII
refusal-length = { $byte } is not a character's length, 1 to 4
refusal-not-utf8 = the bytes are not one character of UTF-8
set-hangs = SET has nothing to read: { $why }
set-needs-cem = pr[1] does not name a CEM
set-needs-idle = CEM is in the middle of a command
set-needs-cell = there is no cell after the number
port-too-high = the port number { $port } is past the last port, { $last }
port-too-high-hint = the option `ports` gives more

## Places

set-one-cell = set one cell at a time, as in `{ $name }[0]`
no-such-cell = there is no `{ $name }[{ $index }]`: its length is { $length }
name-a-range = `{ $name }` is too long to list; name a range, as in `{ $name }[0..100]`
place-has-no-device = `{ $name }` has no device behind it now
only-read = `{ $name }` can only be read
only-read-hint = the registers, `pc`, `cell[i]` and `pixel[i]` can be set

## Explanations

empty-port = the empty port { $port }
device-on-port = { $device } on port { $port }
step-pass = nothing happens
step-test-yes = { $device } has a byte to read, so { $register } becomes 1
step-test-no = { $device } has no byte to read, so { $register } becomes 0
step-cur = pr[{ $number }] ({ $name }) becomes current; it names { $device }
step-set = pr[{ $number }] is read from the cells, and now names { $device }
step-read = { $register } gets { $byte } from { $device }
step-write = { $byte } goes to { $device }: { $effect }
step-swap = { $register } becomes current; it holds { $value }
step-compute = { $register } becomes { $formula }{ $value }
took-nothing = the byte is lost
took-direction = { $name }, so the next byte will decide a jump
took-part = it waits for the rest of the character
took-get = { $name }, so the next READ will give the value
took-set = { $name }, so the next byte will be stored
took-pixel = it is stored as { $channel } of the pixel at { $x }, { $y }
took-cell = it is stored in cell { $cell }
took-cursor = { $name } moves the cursor to { $x }, { $y }
took-created = CEM_CR creates cell { $cell } and moves onto it
took-deleted = CEM_DEL deletes the cell, and the position is now { $cell }
took-move = { $name } moves to cell { $cell }
took-jump = the jump is taken, to address { $address }
took-no-jump = the jump is not taken
took-redraw = WIN_REDRAW shows the buffer and sends the cursor home
took-letter = it prints `{ $letter }`
took-print = it is printed
item-jumps = the current register is { $value }, so it jumps to line { $line }
item-goes-on = the current register is { $value }, so there is no jump
does-compute = cell { $cell } becomes { $formula }{ $value }
does-move = the position moves to cell { $cell }, which holds { $value }
does-create = a new cell is created at { $cell }, and the position moves onto it
does-delete = cell { $from } is deleted; the position is at cell { $cell }, which holds { $value }
does-copy = { $value } is copied from cell { $from } to cell { $cell }, and the position follows
does-skip = cell { $cell } is 0, so the loop is skipped
does-enter = cell { $cell } is { $value }, not 0, so the loop begins
does-repeat = cell { $cell } is { $value }, not 0, so the loop goes round again
does-leave = cell { $cell } is 0, so the loop ends
does-read = { $value } is read into cell { $cell }
does-test = TEST of the user's port gives { $value }, into cell { $cell }

## Panes

pane-cells = Cells (CEM)
pane-memories = MM, AM and OM
pane-registers = Registers
pane-ports = Ports
pane-code = Code (COM)
pane-macro = Macro
pane-screen = Screen
pane-buffer = Buffer
note-created = new
mark-position = here
mark-mark = mark
port-failed = failed: { $why }
port-unplugged = unplugged
port-empty = empty
key-unplug = unplug
key-plug = plug back
code-at = pc { $address }
jump-pending = { $name } is pending
macro-chain = { $chain }
screen-caption = { $width }x{ $height }, frame { $frame }

## Reference cards

topic-add = add 1 to the cell; subtract 1
topic-move = a cell to the left; to the right
topic-loop = repeat while the cell is not 0
topic-console = write the cell to the console; read it
topic-shift = shift the bits left; right
topic-bits = keep the low bit; the high; 1 unless 0; clear
topic-cells = create a cell; delete it; copy to the next
topic-user = the user's port: write, read, test, set
topic-cursor = move the screen's cursor; redraw
topic-pixel = store the cell in the pixel; load it
topic-macro = define a macro
topic-use = use it; `%%% a b %%%` uses several
topic-name = name a port: console, screen or your own
topic-plug = plug in a device
topic-include = include macros; `##!#` settings too
topic-cur = port register: 0 user, 1 CEM, 2 COM, 3, 4
topic-exchange = a byte from the current device; to it
topic-test = 1 if it has a byte to read, else 0
topic-set = read the port's number from the cells
topic-swap = the next main register becomes current
topic-count = add 1; subtract 1; clear
topic-masks = keep the low bit; the high; 1 unless 0
topic-load = load 65, 0x41, 'A' or a constant
topic-constant = write a value, and keep the register
topic-forward = jump forward if 0
topic-back = jump back unless 0
topic-data = an SE number; a byte
topic-const = define a constant
topic-code = what follows goes into a COM on port N
