% Reads and writes files: copies a file of payments, adding the balance of each
% account after each line. Run it as `vm run ledger.m ledger.txt balances.txt`.
%
% In `vm mdb`, stop at the exit of `post_lines` and `retry`. The lines that were
% read come again, and none is written twice.

:- module ledger.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, map, string.

:- type balances == map(string, int).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    ( if Arguments = [From, To] then
        post_file(From, To, !IO)
    else
        complain("give a file of payments, and one for the balances", !IO)
    ).

:- pred post_file(string::in, string::in, io::di, io::uo) is det.

post_file(From, To, !IO) :-
    io.open_input(From, OpenedInput, !IO),
    (
        OpenedInput = ok(Input),
        io.open_output(To, OpenedOutput, !IO),
        (
            OpenedOutput = ok(Output),
            post_lines(Input, Output, map.init, Balances, !IO),
            io.close_output(Output, !IO),
            map.foldl(write_balance, Balances, !IO)
        ;
            OpenedOutput = error(Error),
            complain(io.error_message(Error), !IO)
        ),
        io.close_input(Input, !IO)
    ;
        OpenedInput = error(Error),
        complain(io.error_message(Error), !IO)
    ).

:- pred post_lines(io.text_input_stream::in, io.text_output_stream::in,
    balances::in, balances::out, io::di, io::uo) is det.

post_lines(Input, Output, !Balances, !IO) :-
    io.read_line_as_string(Input, Result, !IO),
    (
        Result = ok(Line),
        post(string.words(Line), Output, !Balances, !IO),
        post_lines(Input, Output, !Balances, !IO)
    ;
        Result = eof
    ;
        Result = error(Error),
        complain(io.error_message(Error), !IO)
    ).

:- pred post(list(string)::in, io.text_output_stream::in,
    balances::in, balances::out, io::di, io::uo) is det.

post(Words, Output, !Balances, !IO) :-
    ( if Words = [Account, Text], string.to_int(Text, Amount) then
        ( if map.search(!.Balances, Account, Old) then
            Balance = Old + Amount
        else
            Balance = Amount
        ),
        map.set(Account, Balance, !Balances),
        io.format(Output, "%-10s %+6d %6d\n",
            [s(Account), i(Amount), i(Balance)], !IO)
    else
        complain("not a payment: " ++ string.join_list(" ", Words), !IO)
    ).

:- pred write_balance(string::in, int::in, io::di, io::uo) is det.

write_balance(Account, Balance, !IO) :-
    io.format("%s has %d\n", [s(Account), i(Balance)], !IO).

:- pred complain(string::in, io::di, io::uo) is det.

complain(Message, !IO) :-
    io.format(io.stderr_stream, "ledger: %s\n", [s(Message)], !IO),
    io.set_exit_status(1, !IO).
