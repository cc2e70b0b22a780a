Prints a greeting in plain Brainfuck; anything but its eight signs is a comment
Step into one plus sign to see the instructions that make it

++++++++ [                  eight times over
  > +++++++++               cell 1 grows to 72
  > +++++++++++++           cell 2 grows to 104
  > ++++                    cell 3 grows to 32
  > +                       cell 4 grows to 8
  <<<< -
]
> .                         H
> --- .                     e
+++++++ ..                  l l
+++ .                       o
> + .                       the exclamation mark
> ++ .                      a new line
