:- module faulty_field.
:- interface.
:- type shape ---> box(int, int) ; label(char).
:- func width(shape) = int.
:- func height(shape) = int.
:- implementation.
width(box(Width, _)) = Width.
width(label(_)) = 1.
height(_) = unknown.
