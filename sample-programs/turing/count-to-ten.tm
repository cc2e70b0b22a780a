// Counts to ten in x.
// x lives on the tape, between BOM and EOM.
// Press . to watch the head fetch it.
Set_alphabet "done";
Setup "";

proc main() {
    x = 0;
    while (x < 10) {
        x++;
    }
    write "done";
}
