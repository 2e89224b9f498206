:- type t ---> t.
