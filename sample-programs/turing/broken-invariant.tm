// Breaks an invariant on purpose.
// 111 + 1 needs a fourth digit, and the cell
// left of 0 is EOM: the run stops in time.
// To mend it, begin Setup with "0".
Set_alphabet "0 1";
Setup "1 1 1";

proc main() {
    while (read != "blank") {
        move_right;
    }
    move_left;
    while (read == "1") {
        write "0";
        move_left;
    }
    write "1";
}
