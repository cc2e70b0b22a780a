// 127 + 1 does not fit in eight bits.
// Step through x++ with the . key: the carry
// ripples into the sign bit, worth -128.
Set_alphabet "neg pos";
Setup "";

proc main() {
    x = 127;
    x++;
    if (x < 0) {
        write "neg";
    } else {
        write "pos";
    }
}
