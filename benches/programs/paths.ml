module Places = Set.Make (struct type t = int * int let compare = compare end)

(* The standard library has no priority queue, so this is a skew heap. *)
type queue = Empty | Node of int * (int * int) * queue * queue

let rec merge a b =
  match (a, b) with
  | Empty, other | other, Empty -> other
  | Node (key, value, left, right), Node (other, _, _, _) when key <= other ->
      Node (key, value, merge right b, left)
  | _, Node (key, value, left, right) -> Node (key, value, merge right a, left)

let offer size cost queue ((x, y) as place) =
  if x >= 0 && x < size && y >= 0 && y < size then
    merge (Node (cost + 1 + (((x * 31) + (y * y * 17)) mod 9), place, Empty, Empty)) queue
  else queue

let rec visit size queue seen sum =
  match queue with
  | Empty -> sum
  | Node (_, place, left, right) when Places.mem place seen -> visit size (merge left right) seen sum
  | Node (cost, ((x, y) as place), left, right) ->
      let near = [ (x + 1, y); (x - 1, y); (x, y + 1); (x, y - 1) ] in
      let queue = List.fold_left (offer size cost) (merge left right) near in
      visit size queue (Places.add place seen) (sum + cost)

let () =
  let start = Node (0, (0, 0), Empty, Empty) in
  Printf.printf "%d\n" (visit (int_of_string Sys.argv.(1)) start Places.empty 0)
