:- module doubled_inst.
:- interface.
% Each of these takes twice as long to unfold as the one before.
:- inst i0(I) == I.
:- inst i1(I) == i0(i0(I)).
:- inst i2(I) == i1(i1(I)).
:- inst i3(I) == i2(i2(I)).
:- inst i4(I) == i3(i3(I)).
:- inst i5(I) == i4(i4(I)).
:- inst i6(I) == i5(i5(I)).
:- inst i7(I) == i6(i6(I)).
:- inst i8(I) == i7(i7(I)).
:- inst i9(I) == i8(i8(I)).
:- inst i10(I) == i9(i9(I)).
:- inst i11(I) == i10(i10(I)).
:- inst i12(I) == i11(i11(I)).
:- inst i13(I) == i12(i12(I)).
:- inst i14(I) == i13(i13(I)).
:- inst i15(I) == i14(i14(I)).
:- inst i16(I) == i15(i15(I)).
