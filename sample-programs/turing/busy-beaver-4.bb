; The four-state busy beaver: 107 steps.
; No machine of its size that halts runs
; longer. Found by Allen Brady, who proved
; it the champion in 1983.
1RB1LB_1LA0LC_1RZ1LD_1RD0RA
