(* Each solution is given to a continuation. *)
let rec between low high solved =
  if low <= high then (
    solved low;
    between (low + 1) high solved)

let () =
  let found = ref [] in
  between 1 (int_of_string Sys.argv.(1)) (fun c ->
      between 1 c (fun b ->
          between 1 b (fun a -> if (a * a) + (b * b) = c * c then found := (a, b, c) :: !found)));
  let add sum (a, b, c) = sum + a + b + c in
  Printf.printf "%d\n" (List.fold_left add 0 (List.sort_uniq compare !found))
