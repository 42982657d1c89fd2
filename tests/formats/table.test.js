import { describe, expect, it } from "vitest";
import { countsOf, groupsOf, noticesOf, read, refusal } from "./support.js";

const GROUPS = { G1: ["A", "007", "NA"], G2: ["A", "Zoë"] };

describe("a table's shape is detected", () => {
  it.each([
    ["memberships", "group,member\nG1,A\nG1,007\nG1,NA\nG2,A\nG2,Zoë"],
    ["memberships", "node_id,edge_id\nA,G1\n007,G1\nNA,G1\nA,G2\nZoë,G2"],
    ["memberships", "G1,A\nG1,007\nG1,NA\nG2,A\nG2,Zoë"],
    ["memberships", "Ausschuss,Abgeordnete\nG1,A\nG1,007\nG1,NA\nG2,A\nG2,Zoë"],
    ["memberships", "Senator,Committee\nA,G1\n007,G1\nNA,G1\nA,G2\nZoë,G2"],
    ["memberships", "paper,authors\nG1,A\nG1,007\nG1,NA\nG2,A\nG2,Zoë"],
    ["memberships", "group,member,active,paid\nG1,A,1,0\nG1,007,1,1\nG1,NA,0,1\nG2,A,1,1\nG2,Zoë,0,0"],
    ["memberships", "person,groups\nA,G1; G2\n007,G1\nNA,G1\nZoë,G2"],
    ["memberships", "name,age,committees\nA,1,G1|G2\n007,2,G1\nNA,3,G1\nZoë,4,G2"],
    ["records", 'Film,Cast\nG1,"A, 007, NA"\nG2,"A, Zoë"'],
    ["lists", "Club list, spring 2020\n\nG1,A,007,NA\nG2,A,Zoë"],
    ["lists", "G1,A,007,NA\nG2,A,Zoë"],
    ["lists", "G1,A,007,NA\nG2,A,Zoë,"],
    ["lists", "G1 A  007 NA\nG2 A Zoë"],
    ["lists", "name,member,member,member\nG1,A,007,NA\nG2,A,Zoë"],
    ["lists", "name,members\nG1,A,007,NA\nG2,A,Zoë"],
    ["lists", "title,year,author1,author2,author3\nG1,2020,A,007,NA\nG2,2021,A,Zoë,"],
    ["records", "name,members\nG1,A; 007; NA\nG2,A;Zoë;"],
    ["records", 'name,members\nG1,"A, 007, NA"\nG2,"A, Zoë"'],
    ["records", "name;members\nG1;A,007,NA\nG2;A,Zoë"],
    ["records", 'name,members\nG1,"A\n007\nNA"\nG2,"A\nZoë"'],
    ["records", `name,members\nG1,"['A', '007', 'NA']"\nG2,"['A', 'Zoë']"`],
    ["records", "Gruppe,Jahr,Leute\nG1,2020,A|007|NA\nG2,2021,A|Zoë"],
    ["records", "id,authors\nG1,A and 007 and NA\nG2,A and Zoë"],
    ["matrix", ",G1,G2\nA,1,1\n007,1,0\nNA,1,0\nZoë,0,1"],
    ["matrix", "person,G1,G2\nA,x,x\n007,x,\nNA,x,\nZoë,,x"],
    ["matrix", "group,A,007,NA,Zoë\nG1,1,1,1,0\nG2,1.0,0.0,0.0,1.0"],
    ["matrix", '"G1" "G2"\n"A" 1 1\n"007" 1 0\n"NA" 1 0\n"Zoë" 0 1'],
    ["matrix", "G1,G2,person,age\n1,1,A,30\n1,0,007,41\n1,0,NA,52\n0,1,Zoë,63"],
  ])("%s in %j", async (shape, text) => {
    const result = await read(text);
    expect([result.detected.shape, groupsOf(result)]).toEqual([shape, GROUPS]);
    expect((await read(text, result.detected)).hypergraph).toEqual(result.hypergraph);
  });

  it.each([
    ["paper-1,author-1,author-2\npaper-2,author-2,author-3,author-4", 2],
    ["Board members,A,B\nAudit,A,B,C", 2],
    ["G1,A,B", 1],
    ["1,2,3\n2,3,4\n3,4,5", 3],
    ["G1,A,B\nG2,C,D", 2],
  ])("the first row of %j is data", async (text, hyperedges) => expect(countsOf(await read(text))[1]).toBe(hyperedges));

  it("rows with no names are sets", async () => {
    expect(groupsOf(await read("A B C\nB D", { shape: "sets" }))).toEqual({
      "row-1": ["A", "B", "C"],
      "row-2": ["B", "D"],
    });
    expect(noticesOf(await read("A B C\nB D"))).toContain("--shape sets");
    expect(countsOf(await read("Authors\nA; B; C\nB; D"))).toEqual([4, 2, 5]);
    expect(countsOf(await read("author 1,author 2,author 3\nA,B,C\nB,D"))).toEqual([4, 2, 5]);
  });

  it("a name may end in a colon", async () => {
    expect(groupsOf(await read("G1: A, B, C\nG2: B, D"))).toEqual({ G1: ["A", "B", "C"], G2: ["B", "D"] });
    expect(groupsOf(await read("Part: one,A,B\nPart: two,B"))).toEqual({ "Part: one": ["A", "B"], "Part: two": ["B"] });
  });

  it("a matrix may have no names, or weights", async () => {
    expect(groupsOf(await read("1,0\n1,1\n0,1"))).toEqual({
      "column-1": ["row-1", "row-2"],
      "column-2": ["row-2", "row-3"],
    });
    const { hypergraph } = await read(",A,B\nG1,2.5,0\nG2,3,1", { matrixRows: "hyperedges" });
    expect(hypergraph.members).toEqual([[0], [0, 1]]);
    expect(hypergraph.incidenceDetails.map(({ weight }) => weight)).toEqual([2.5, 3]);
  });
});

describe("other columns become attributes", () => {
  it("of each record, typed by column", async () => {
    const result = await read(
      'ID,Title,Authors,Year,Code,Weight,Cost\n07,One,A;B,2020,007,"1,5","1,200.5"\n08,Two,B,NA,12,2,3\n',
    );
    expect(result.summary).toBe("2 papers, 2 authors, members from column Authors");
    expect(result.hypergraph.hyperedges).toEqual([
      { id: "07", label: "One", weight: 1.5, attrs: { Year: 2020, Code: "007", Cost: 1200.5 } },
      { id: "08", label: "Two", weight: 2, attrs: { Code: "12", Cost: 3 } },
    ]);
    expect(noticesOf(result)).toMatch(/column Year.*missing/);
  });

  it("but stay text, with a notice, when a number is ambiguous", async () => {
    const result = await read('name,members,size\nG1,A;B,"1,500"\nG2,B,2');
    expect(result.hypergraph.hyperedges[0].attrs).toEqual({ size: "1,500" });
    expect(noticesOf(result)).toContain('"1,500" on line 2');
  });

  it("of whatever they are constant for, in a table of memberships", async () => {
    const { hypergraph } = await read(
      "group,member,founded,age,role,weight\nG1,A,1990,30,chair,1\nG1,B,1990,40,guest,2\nG2,A,2000,30,guest,3",
    );
    expect(hypergraph.hyperedges[1].attrs).toEqual({ founded: 2000 });
    expect(hypergraph.vertices[1].attrs).toEqual({ age: 40 });
    expect(hypergraph.incidenceDetails[2]).toEqual({ hyperedge: 1, vertex: 0, weight: 3, attrs: { role: "guest" } });
  });

  it("even under a header that is a JavaScript name", async () => {
    const { hypergraph } = await read("name,members,__proto__\nconstructor,__proto__;toString,x");
    expect(Object.entries(hypergraph.hyperedges[0].attrs)).toEqual([["__proto__", "x"]]);
  });
});

describe("authors in one cell", () => {
  it("come from Vispubdata's deduplicated column", async () => {
    const result = await read("Title,AuthorNames,AuthorNames-Deduped\nOne,A.;B.,A 0001;B");
    expect(groupsOf(result)).toEqual({ One: ["A 0001", "B"] });
  });

  it("keep their initials when commas separate them, and a placeholder is nobody", async () => {
    const result = await read('Authors,Title\n"Kohn, W., Sham, L.J.",One\n[No author name available],Two');
    expect(groupsOf(result)).toEqual({ One: ["Kohn, W.", "Sham, L.J."], Two: [] });
  });
});

describe("nothing is dropped or merged in silence", () => {
  it.each([
    ["G1,A,A,B\nG2,B", /1 repeated membership/],
    ["G1,A,B\nG1,C", /share a name were kept apart: "G1"/],
    ["group,member\nG1,A\nG2,\nG1,B", /1 row with no member \(line 3\)/],
    ["group,member\nG1,A\n,B\nG1,C", /1 row with no hyperedge.*line 3/],
    ["group,member\nG1,ann\ng1,Ann", /"ann" and "Ann", "G1" and "g1"/],
    ["group,member\nG1,A\ngroup,member\nG1,B", /header again on line 3/],
    ["group,member,n\nG1,A,1\nG1,B,2\nTotal,,3\nSource: none", /totals on line 4[^]*footnote on line 5/],
    ['name\tmembers\n"G" 1\tA;B', /ordinary characters/],
  ])("%j", async (text, notice) => expect(noticesOf(await read(text))).toMatch(notice));
});

describe("an ambiguous table names the option that settles it", () => {
  it.each([
    ["1,2\n2,3\n1,3", "--shape", { shape: "pairs" }, 1],
    ["a,b,c\nx,y,z\nx,w,v\nq,y,v", "--shape", { memberColumn: "b" }, 2],
    ["name,old members,new members\nG1,A;B,B;C", "--member-column", { memberColumn: "NEW MEMBERS" }, 1],
    ['title,authors\nOne,"Kohn, Walter"', "--separator", { separator: ";" }, 1],
    ["G1,A;B\nG2,B;C", "--delimiter", { delimiter: "," }, 2],
    ["G1/A/B\nG2/B", "--delimiter", { delimiter: "/" }, 2],
    ['G1,"A" senior,B\nG2,B', "--literal-quotes", { literalQuotes: true }, 2],
  ])("%j", async (text, flag, options, hyperedges) => {
    expect(await refusal(text)).toContain(flag);
    expect(countsOf(await read(text, options))[1]).toBe(hyperedges);
  });
});

describe("a malformed table gets file, line and cause", () => {
  it.each([
    ['name,members\nG1,"A\nB"\n\nG2,"C', {}, /^t\.csv, line 5: a quotation mark/],
    ["group,member\nG1,A\nG1,Kohn, W.\nG2,B", {}, /^t\.csv, line 3: this row has 3 cells and the header has 2/],
    ["person,G1,G2\nA,1,0\nB,?,1\nC,0,1", {}, /^t\.csv, line 3: "\?", under "G1"/],
    ["name,members,w\nG1,A;B,heavy", { weightColumn: "w" }, /^t\.csv, line 2: the weight "heavy"/],
    ["name,members\nG1,A;B", { memberColumn: "people" }, /no column "people". The columns are "name", "members"/],
    ["group,member\n", {}, /^t\.csv, line 1: the table has no rows/],
    ["group,member\nG1,\nG2,", {}, /no row has a member/],
    [" \n", {}, /^t\.csv: the file is empty/],
  ])("%j", async (text, options, message) => expect(await refusal(text, options, "t.csv")).toMatch(message));
});
