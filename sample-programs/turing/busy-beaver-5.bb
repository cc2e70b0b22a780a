; The five-state busy beaver: 47,176,870 steps.
; Found by Heiner Marxen and Jürgen Buntrock
; in 1989; the bbchallenge collaboration
; proved it the champion in 2024.
; Press End, then walk back from the halt.
1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA
