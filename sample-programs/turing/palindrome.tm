// Is the word the same from both ends?
// It rubs out a pair of letters at a time,
// and leaves its answer in cell 0.
Set_alphabet "a b yes no";
Setup "yes a b b a b b a";

proc to_other_end() {
    write "blank";
    move_right;
    while (read != "blank") { move_right; }
    move_left;
}

proc to_start() {
    write "blank";
    move_left;
    while (read == "a" or read == "b") {
        move_left;
    }
    move_right;
}

proc refuse() {
    while (read != "yes") { move_left; }
    write "no";
}

proc main() {
    move_right;
    while (read == "a" or read == "b") {
        if (read == "a") {
            call to_other_end;
            if (read == "b") { call refuse; }
        } else {
            call to_other_end;
            if (read == "a") { call refuse; }
        }
        if (read != "no") { call to_start; }
    }
}
