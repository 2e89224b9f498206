% There are billions of ways to reach these classes and instances, and each is visited once.
:- module many_proofs.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- typeclass c0(T) where [func depth(T) = string].
:- typeclass c1(T) <= c0(T) where [].
:- typeclass c2(T) <= (c1(T), c0(T)) where [].
:- typeclass c3(T) <= (c2(T), c1(T)) where [].
:- typeclass c4(T) <= (c3(T), c2(T)) where [].
:- typeclass c5(T) <= (c4(T), c3(T)) where [].
:- typeclass c6(T) <= (c5(T), c4(T)) where [].
:- typeclass c7(T) <= (c6(T), c5(T)) where [].
:- typeclass c8(T) <= (c7(T), c6(T)) where [].
:- typeclass c9(T) <= (c8(T), c7(T)) where [].
:- typeclass c10(T) <= (c9(T), c8(T)) where [].
:- typeclass c11(T) <= (c10(T), c9(T)) where [].
:- typeclass c12(T) <= (c11(T), c10(T)) where [].
:- typeclass c13(T) <= (c12(T), c11(T)) where [].
:- typeclass c14(T) <= (c13(T), c12(T)) where [].
:- typeclass c15(T) <= (c14(T), c13(T)) where [].
:- typeclass c16(T) <= (c15(T), c14(T)) where [].
:- typeclass c17(T) <= (c16(T), c15(T)) where [].
:- typeclass c18(T) <= (c17(T), c16(T)) where [].
:- typeclass c19(T) <= (c18(T), c17(T)) where [].
:- typeclass c20(T) <= (c19(T), c18(T)) where [].
:- typeclass c21(T) <= (c20(T), c19(T)) where [].
:- typeclass c22(T) <= (c21(T), c20(T)) where [].
:- typeclass c23(T) <= (c22(T), c21(T)) where [].
:- typeclass c24(T) <= (c23(T), c22(T)) where [].
:- typeclass c25(T) <= (c24(T), c23(T)) where [].
:- typeclass c26(T) <= (c25(T), c24(T)) where [].
:- typeclass c27(T) <= (c26(T), c25(T)) where [].
:- typeclass c28(T) <= (c27(T), c26(T)) where [].
:- typeclass c29(T) <= (c28(T), c27(T)) where [].
:- typeclass c30(T) <= (c29(T), c28(T)) where [].
:- typeclass c31(T) <= (c30(T), c29(T)) where [].
:- typeclass c32(T) <= (c31(T), c30(T)) where [].
:- typeclass c33(T) <= (c32(T), c31(T)) where [].
:- typeclass c34(T) <= (c33(T), c32(T)) where [].
:- typeclass c35(T) <= (c34(T), c33(T)) where [].
:- typeclass c36(T) <= (c35(T), c34(T)) where [].
:- typeclass c37(T) <= (c36(T), c35(T)) where [].
:- typeclass c38(T) <= (c37(T), c36(T)) where [].
:- typeclass c39(T) <= (c38(T), c37(T)) where [].
:- typeclass c40(T) <= (c39(T), c38(T)) where [].
:- typeclass c41(T) <= (c40(T), c39(T)) where [].
:- typeclass c42(T) <= (c41(T), c40(T)) where [].
:- typeclass c43(T) <= (c42(T), c41(T)) where [].
:- typeclass c44(T) <= (c43(T), c42(T)) where [].
:- typeclass c45(T) <= (c44(T), c43(T)) where [].
:- typeclass c46(T) <= (c45(T), c44(T)) where [].
:- typeclass c47(T) <= (c46(T), c45(T)) where [].
:- typeclass c48(T) <= (c47(T), c46(T)) where [].
:- typeclass c49(T) <= (c48(T), c47(T)) where [].

:- func inherited(T) = string <= c49(T).
inherited(X) = depth(X).

:- instance c0(int) where [depth(_) = "flat"].
:- instance c0(list(T)) <= (c0(T), other(T)) where [depth(_) = "nested"].

:- typeclass other(T) where [].
:- instance other(int) where [].
:- instance other(list(T)) <= (c0(T), other(T)) where [].

main(!IO) :-
    io.print_line(depth([[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]), !IO).
