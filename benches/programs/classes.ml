(* A class is a record of functions, which is passed beside the value. *)
type 'a shape = { area : 'a -> int; grow : int -> 'a -> 'a }
type any_shape = Any : 'a shape * 'a -> any_shape

let square = { area = (fun side -> side * side); grow = (fun step side -> side + step) }
let oblong = { area = (fun (w, h) -> w * h); grow = (fun step (w, h) -> (w + step, h)) }

let both a b =
  { area = (fun (first, second) -> a.area first + b.area second);
    grow = (fun step (first, second) -> (a.grow step first, b.grow step second)) }

let make number =
  match number mod 3 with
  | 0 -> Any (square, number)
  | 1 -> Any (oblong, (number, 2))
  | _ -> Any (both square oblong, (number, (3, number)))

let rec measure_all shapes step sum =
  match shapes with
  | [] -> sum
  | Any (kind, shape) :: rest -> measure_all rest step (sum + kind.area (kind.grow step shape))

let () =
  let shapes = List.init 300 (fun index -> make (index + 1)) and sum = ref 0 in
  for step = 1 to int_of_string Sys.argv.(1) do
    sum := measure_all shapes step !sum
  done;
  Printf.printf "%d\n" !sum
