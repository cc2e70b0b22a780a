// Adds one to a binary number: 1011 + 1.
// Cell 0 is spare, for a last carry.
Set_alphabet "0 1";
Setup "blank 1 0 1 1";

proc to_last_digit() {
    move_right;
    while (read != "blank") {
        move_right;
    }
    move_left;
}

proc main() {
    call to_last_digit;
    // A 1 passes the carry on.
    while (read == "1") {
        write "0";
        move_left;
    }
    write "1";
}
