; Echoes what you type, until a full stop. It asks with TEST before
; each READ, so it lives through an unplugged console: play it, select
; port 0 in the ports pane, and press Enter to pull the plug and again
; to put it back.
.device 0 byte-console

poll:   CUR[USER_PR] TEST       ; 1 if there is a byte
        DEC
        JNZ[poll]               ; none yet: ask again

        CUR[USER_PR] READ WR    ; echo it

        ; Subtract 46, the full stop's code.
        DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC
        DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC
        DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC
        DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC DEC
        JNZ[poll]
