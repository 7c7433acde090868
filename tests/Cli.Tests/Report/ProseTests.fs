module ProseTests

open Expecto
open SpinIceTheory.Cli.Report

let (==>) (markdown: string) (expected: string) =
    test markdown { Expect.equal (Prose.Line markdown).Markup expected "markup" }

[<Tests>]
let tests =
    testList
        "prose"
        [
            "a *b*" ==> "a <em>b</em>"
            "$a<b$" ==> """<span class="math">a&lt;b</span>"""
            "$$a$$ b" ==> """<span class="math display">a</span> b"""
            "the $k$th" ==> """the <span class="math">k</span>th"""
            "$a_1 +\nb_1$" ==> "<span class=\"math\">a_1 +\nb_1</span>"
            "$$a_1\nb_1$$" ==> "<span class=\"math display\">a_1\nb_1</span>"
            "$$\na\n$$" ==> "<span class=\"math display\">a</span>\n"
            "$5 and $6" ==> "$5 and $6"
            "<script>alert(1)</script>" ==> "&lt;script&gt;alert(1)&lt;/script&gt;"
            "[a](javascript:alert(1))" ==> "a"
            "<javascript:alert(1)>" ==> "javascript:alert(1)"
            "![a](missing.png)" ==> "a"
            "![a](https://example.org/a.png)"
            ==> """<a href="https://example.org/a.png" rel="noreferrer">a</a>"""

            test "deep nesting is shown as text" {
                Expect.stringContains (Prose.Block(String.replicate 20000 "> " + "<b>")).Markup "&lt;b&gt;" "text"
            }

            test "plain text gets subscripts and no markup" {
                Expect.equal (Prose.Plain "B_c <i> my_file").Markup "B<sub>c</sub> &lt;i&gt; my_file" "markup"
            }
        ]
