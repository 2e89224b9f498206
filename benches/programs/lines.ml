let add_field sum field =
  sum + match int_of_string_opt field with Some number -> number | None -> String.length field

let rec read_lines input sum =
  match input_line input with
  | line -> read_lines input (List.fold_left add_field sum (String.split_on_char ',' line))
  | exception End_of_file -> sum

let () =
  let output = open_out "lines.txt" in
  for number = 1 to int_of_string Sys.argv.(1) do
    Printf.fprintf output "item,%d,%s,%d\n" number "some text" (number mod 97)
  done;
  close_out output;
  Printf.printf "%d\n" (read_lines (open_in "lines.txt") 0)
