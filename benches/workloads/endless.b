Passes counts along a row of cells for ever
+[ >+++[ ->++[ ->+>+++<< ]< ] >>>>+ [ ->+<]> [-<+>] <<<<< <]
