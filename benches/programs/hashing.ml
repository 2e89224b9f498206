let counts : (string, int) Hashtbl.t = Hashtbl.create 128

let rec count left seed =
  if left > 0 then (
    let word = "w" ^ string_of_int (seed mod 20000) in
    let old = Option.value (Hashtbl.find_opt counts word) ~default:0 in
    Hashtbl.replace counts word (old + 1);
    count (left - 1) (seed * 16807 mod 2147483647))

let () =
  count (int_of_string Sys.argv.(1)) 1;
  let weigh word count sum = sum + (String.length word * count * count) in
  Printf.printf "%d\n" (Hashtbl.fold weigh counts 0)
