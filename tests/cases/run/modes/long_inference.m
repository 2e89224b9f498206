% Each call in `chain` is only reached once the one before it is known to succeed.
:- module long_inference.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

main(!IO) :- chain(0, Count), io.print_line(Count, !IO).

chain -->
    p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13, p14,
    p15, p16, p17, p18, p19, p20, p21, p22, p23, p24, p25, p26, p27, p28, p29,
    p30, p31, p32, p33, p34, p35, p36, p37, p38, p39, p40, p41, p42, p43, p44,
    p45, p46, p47, p48, p49, p50, p51, p52, p53, p54, p55, p56, p57, p58, p59,
    p60, p61, p62, p63, p64, p65, p66, p67, p68, p69, p70, p71, p72, p73, p74,
    p75, p76, p77, p78, p79, p80, p81, p82, p83, p84, p85, p86, p87, p88, p89,
    p90, p91, p92, p93, p94, p95, p96, p97, p98, p99, p100, p101, p102, p103, p104,
    p105, p106, p107, p108, p109, p110, p111, p112, p113, p114, p115, p116, p117, p118, p119.

p0(N, N + 1). p1(N, N + 1). p2(N, N + 1). p3(N, N + 1). p4(N, N + 1). p5(N, N + 1).
p6(N, N + 1). p7(N, N + 1). p8(N, N + 1). p9(N, N + 1). p10(N, N + 1). p11(N, N + 1).
p12(N, N + 1). p13(N, N + 1). p14(N, N + 1). p15(N, N + 1). p16(N, N + 1). p17(N, N + 1).
p18(N, N + 1). p19(N, N + 1). p20(N, N + 1). p21(N, N + 1). p22(N, N + 1). p23(N, N + 1).
p24(N, N + 1). p25(N, N + 1). p26(N, N + 1). p27(N, N + 1). p28(N, N + 1). p29(N, N + 1).
p30(N, N + 1). p31(N, N + 1). p32(N, N + 1). p33(N, N + 1). p34(N, N + 1). p35(N, N + 1).
p36(N, N + 1). p37(N, N + 1). p38(N, N + 1). p39(N, N + 1). p40(N, N + 1). p41(N, N + 1).
p42(N, N + 1). p43(N, N + 1). p44(N, N + 1). p45(N, N + 1). p46(N, N + 1). p47(N, N + 1).
p48(N, N + 1). p49(N, N + 1). p50(N, N + 1). p51(N, N + 1). p52(N, N + 1). p53(N, N + 1).
p54(N, N + 1). p55(N, N + 1). p56(N, N + 1). p57(N, N + 1). p58(N, N + 1). p59(N, N + 1).
p60(N, N + 1). p61(N, N + 1). p62(N, N + 1). p63(N, N + 1). p64(N, N + 1). p65(N, N + 1).
p66(N, N + 1). p67(N, N + 1). p68(N, N + 1). p69(N, N + 1). p70(N, N + 1). p71(N, N + 1).
p72(N, N + 1). p73(N, N + 1). p74(N, N + 1). p75(N, N + 1). p76(N, N + 1). p77(N, N + 1).
p78(N, N + 1). p79(N, N + 1). p80(N, N + 1). p81(N, N + 1). p82(N, N + 1). p83(N, N + 1).
p84(N, N + 1). p85(N, N + 1). p86(N, N + 1). p87(N, N + 1). p88(N, N + 1). p89(N, N + 1).
p90(N, N + 1). p91(N, N + 1). p92(N, N + 1). p93(N, N + 1). p94(N, N + 1). p95(N, N + 1).
p96(N, N + 1). p97(N, N + 1). p98(N, N + 1). p99(N, N + 1). p100(N, N + 1). p101(N, N + 1).
p102(N, N + 1). p103(N, N + 1). p104(N, N + 1). p105(N, N + 1). p106(N, N + 1). p107(N, N + 1).
p108(N, N + 1). p109(N, N + 1). p110(N, N + 1). p111(N, N + 1). p112(N, N + 1). p113(N, N + 1).
p114(N, N + 1). p115(N, N + 1). p116(N, N + 1). p117(N, N + 1). p118(N, N + 1). p119(N, N + 1).
