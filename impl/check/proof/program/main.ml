(* proved-check [--weighted] [--directed] GRAPH CERT prints "accepted" or "rejected"
   for each graph and its certificate. With --weighted, a weight follows the ends of
   each edge. With --directed, each edge is an arc. Exit status: 0 all accepted, 1 some
   rejected, 2 a file cannot be read. This file is not proved. *)

let verdict (identity, graph) (claimed, certificate) =
  if identity <> claimed then "rejected: the certificate is for another graph"
  else if Checker.check graph certificate then "accepted"
  else "rejected: a condition fails"

(* The status is None until there is a verdict. *)
let rec check_all next_graph certificates status =
  let graph = next_graph () in
  match (graph, Parse.certificate certificates, status) with
  | None, None, Some status -> status
  | None, None, None -> Parse.fail certificates "there is no certificate"
  | Some graph, Some certificate, _ ->
      let verdict = verdict graph certificate in
      print_string (verdict ^ "\n");
      check_all next_graph certificates (Some (if verdict = "accepted" && status <> Some 1 then 0 else 1))
  | _ -> Parse.fail certificates "the numbers of graphs and of certificates differ"

let () =
  (* Each change to a table copies a branch of its tree. With a large young heap,
     most copies die there. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 8 lsl 20; space_overhead = 200 };
  let flags, files = List.partition (String.starts_with ~prefix:"--") (List.tl (Array.to_list Sys.argv)) in
  let weighted = List.mem "--weighted" flags and directed = List.mem "--directed" flags in
  match files with
  | [ graphs; certificates ] when List.for_all (fun flag -> flag = "--weighted" || flag = "--directed") flags -> (
      try
        let graphs = Parse.open_file graphs in
        exit (check_all (fun () -> Parse.graph ~weighted ~directed graphs) (Parse.open_file certificates) None)
      with Parse.Unreadable cause | Sys_error cause ->
        prerr_endline ("unreadable: " ^ cause);
        exit 2)
  | _ ->
      prerr_endline "usage: proved-check [--weighted] [--directed] GRAPH CERT";
      exit 2
