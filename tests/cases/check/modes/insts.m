:- module insts.
:- interface.
:- type t ---> t.
:- implementation.

:- type fruit ---> apple ; lemon ; orange.
:- type citrus =< fruit ---> lemon ; orange.
:- inst sour for fruit/0 ---> lemon.

:- pred squeeze(fruit::in(sour)) is det.
squeeze(lemon).

:- pred any_fruit(fruit::in) is det.
any_fruit(Fruit) :- squeeze(Fruit).

:- func narrow(fruit) = citrus.
narrow(Fruit) = coerce(Fruit).

:- pred swap(fruit::in(I), fruit::out(I)) is det.
swap(_, apple).
