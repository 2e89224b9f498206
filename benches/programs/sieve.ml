let rec strike multiple step limit prime =
  if multiple < limit then (
    prime.(multiple) <- false;
    strike (multiple + step) step limit prime)

let rec count_from number limit prime count =
  if number >= limit then count
  else if prime.(number) then (
    strike (number * 2) number limit prime;
    count_from (number + 1) limit prime (count + 1))
  else count_from (number + 1) limit prime count

let () =
  let sum = ref 0 in
  for round = 1 to int_of_string Sys.argv.(1) do
    sum := !sum + count_from 2 (100000 + round) (Array.make (100000 + round) true) 0
  done;
  Printf.printf "%d\n" !sum
