let table : (int * int, int) Hashtbl.t = Hashtbl.create 128

let rec partitions total largest =
  match Hashtbl.find_opt table (total, largest) with
  | Some known -> known
  | None ->
      let count =
        if total = 0 then 1
        else if total < 0 || largest = 0 then 0
        else (partitions (total - largest) largest + partitions total (largest - 1)) mod 1000000007
      in
      Hashtbl.add table (total, largest) count;
      count

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (partitions size size)
