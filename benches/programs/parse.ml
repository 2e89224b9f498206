type token = Number of int | Symbol of char

let rec formula depth seed =
  if depth = 0 then string_of_int (seed mod 1000)
  else
    "(" ^ formula (depth - 1) ((seed * 7) + 1)
    ^ (if seed mod 3 = 0 then " * " else " + ")
    ^ formula (depth - 1) ((seed * 5) + 2) ^ ")"

let is_digit c = c >= '0' && c <= '9'

let rec digits text index number =
  if index < String.length text && is_digit text.[index] then
    digits text (index + 1) ((number * 10) + Char.code text.[index] - 48)
  else (index, number)

let rec tokens text index =
  if index >= String.length text then []
  else
    match text.[index] with
    | '0' .. '9' ->
        let stop, number = digits text index 0 in
        Number number :: tokens text stop
    | ' ' -> tokens text (index + 1)
    | c -> Symbol c :: tokens text (index + 1)

let rec sum input =
  match product input with
  | left, Symbol '+' :: rest ->
      let right, rest = sum rest in
      ((left + right) mod 1000003, rest)
  | other -> other

and product input =
  match factor input with
  | left, Symbol '*' :: rest ->
      let right, rest = product rest in
      (left * right mod 1000003, rest)
  | other -> other

and factor = function
  | Number value :: rest -> (value, rest)
  | Symbol '(' :: rest -> (
      match sum rest with value, Symbol ')' :: rest -> (value, rest) | _ -> raise Exit)
  | _ -> raise Exit

let () =
  let total = ref 0 in
  for seed = 1 to int_of_string Sys.argv.(1) do
    let text = formula 8 seed in
    total := (!total + fst (sum (tokens text 0)) + String.length text) mod 1000003
  done;
  Printf.printf "%d\n" !total
