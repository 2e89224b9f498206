type expression =
  | Literal of int
  | Variable of int
  | Plus of expression * expression
  | If_less of expression * expression * expression * expression
  | Function of expression
  | Call_with of expression * expression

type value = Number of int | Closure of expression * value list

let as_int = function Number number -> number | Closure _ -> failwith "not a number"

let rec evaluate expression scope =
  match expression with
  | Literal number -> Number number
  | Variable index -> List.nth scope index
  | Plus (left, right) -> Number (as_int (evaluate left scope) + as_int (evaluate right scope))
  | If_less (left, right, yes, no) ->
      if as_int (evaluate left scope) < as_int (evaluate right scope) then evaluate yes scope
      else evaluate no scope
  | Function body -> Closure (body, scope)
  | Call_with (callee, argument) -> (
      match evaluate callee scope with
      | Closure (body, outer) as callee -> evaluate body (evaluate argument scope :: callee :: outer)
      | Number _ -> failwith "not a function")

let () =
  let recur step = Call_with (Variable 1, Plus (Variable 0, Literal step)) in
  let body = If_less (Variable 0, Literal 2, Variable 0, Plus (recur (-1), recur (-2))) in
  let program = Call_with (Function body, Literal (int_of_string Sys.argv.(1))) in
  Printf.printf "%d\n" (as_int (evaluate program []))
