//! Inputs are paired with their answers under the names that judges and contest archives use.

use sealift::internal::pair_files;

/// Takes paths separated by spaces, and describes each test as `input>answer>answer`.
fn paired(paths: &str, known_inputs: usize) -> String {
    let paths: Vec<String> = paths.split_whitespace().map(str::to_owned).collect();
    let tests = pair_files(&paths, known_inputs).into_iter().map(|test| {
        let files = std::iter::once(test.input).chain(test.answers);
        files.map(|index| paths[index].as_str()).collect::<Vec<_>>().join(">")
    });
    tests.collect::<Vec<_>>().join(" ")
}

#[test]
fn each_naming_convention_is_paired_in_any_letter_case_and_order() {
    let conventions = "#.in>#.out #.in>#.ans tests/0#>tests/0#.a war#.inp>war#.out cargo.in#>cargo.ou# cargo.i#>cargo.o#
        cargo.in.#a>cargo.out.#a i.#>o.# 00#.dat>00#.ans #.dat>#.sol #-a.in>#-a.ok #.in>#.res #.input>#.expected
        #.tst>#.ans input#.txt>output#.txt input.#>output.# in#.txt>ans#.txt #.in.txt>#.out.txt
        ts#_input.txt>ts#_output.txt sampleinput#.txt>sampleoutput#.txt input_#.txt>expected_output_#.txt
        input#.txt>#.ans input/input0#.txt>output/output0#.txt in/#.txt>out/#.txt in/a#.in>out/a#.out
        tests_in/easy/#>tests_out/easy/# test#/war.inp>test#/war.out #/input.txt>#/output.txt #.in>answers/#.txt
        输入#.txt>输出#.txt 样例输入#.txt>样例输出#.txt 输入#.txt>标准答案#.txt 輸入/#.txt>輸出/#.txt 数据#.in>数据#.ans
        入力#.txt>出力#.txt a.zip/#.in>b.zip/#.out a.zip/#.txt>answers.zip/#.txt a.zip/g#/1.in>b.zip/g#/1.out";
    for convention in conventions.split_whitespace() {
        let (input, answer) = convention.split_once('>').unwrap();
        for (input, answer) in [
            (input.to_owned(), answer.to_owned()),
            (input.to_uppercase(), answer.to_uppercase()),
            (input.to_owned(), answer.to_uppercase()),
        ] {
            let tests = ["2", "10"].map(|number| format!("{input}>{answer}").replace('#', number)).join(" ");
            let reversed: Vec<&str> = tests.split([' ', '>']).rev().collect();
            assert_eq!(paired(&reversed.join(" "), 0), tests);
        }
    }
}

#[test]
fn an_answer_goes_to_its_closest_input_or_to_none() {
    for (paths, expected) in [
        ("1.in 1.out 1.ans 2.out sol.cpp README.txt", "1.in>1.ans>1.out"),
        ("a a.in a.out", "a.in>a.out a"),
        ("A.in a.in a.out A.out", "A.in>A.out a.in>a.out"),
        ("1.in input1.txt output1.txt 1.out", "1.in>1.out input1.txt>output1.txt"),
        ("a/1.in b/1.in 1.out", "a/1.in b/1.in"),
        ("a/1.in b/2.in b/1.out", "a/1.in b/2.in"),
        ("1.in a/1.out b/1.out", "1.in"),
        ("1.in 11.out 1_1.out", "1.in"),
        ("easy/01 easy/01.a time-out/01 time-out/01.a", "easy/01>easy/01.a time-out/01>time-out/01.a"),
        ("output/01 output/02", "output/01 output/02"),
        ("notes.txt t1.txt .hidden .git/1.in", "t1.txt notes.txt"),
    ] {
        assert_eq!(paired(paths, 0), expected);
    }
    assert_eq!(paired("a.case a.in a.out", 1), "a.case>a.out a.in");
}

#[test]
fn a_problem_package_gives_its_real_tests_first_and_no_tools() {
    let polygon = "problem.xml check.cpp check.exe doall.sh tags files/olymp.sty files/gen files/tests/checker-tests/01
        files/tests/checker-tests/01.a files/tests/checker-tests/01.o files/tests/validator-tests/01 scripts/run-1
        solutions/sol1 solutions/main.cpp.desc statement-sections/english/example.01 statements/english/example.01
        statements/english/example.01.a statements/english/input.tex stresses/001 tests/01 tests/01.a tests/02 tests/02.a";
    let kattis = "problem.yaml .timelimit attachments/1.in data/invalid_input/1.in data/sample/1.in data/sample/1.ans
        data/secret/g1/1.in data/secret/g1/1.ans data/secret/g1/1.desc data/testdata.yaml generators/manual/1.in
        input_validators/v/build input_validators/v/run output_validators/c/1.in submissions/accepted/1.txt";
    for (package, expected) in [
        (
            polygon,
            "tests/01>tests/01.a tests/02>tests/02.a statements/english/example.01>statements/english/example.01.a",
        ),
        (kattis, "data/sample/1.in>data/sample/1.ans data/secret/g1/1.in>data/secret/g1/1.ans"),
    ] {
        assert_eq!(paired(package, 0), expected);
        let nested: Vec<String> =
            package.split_whitespace().map(|path| format!("a.zip/cargo/{path}")).collect();
        assert_eq!(paired(&nested.join(" "), 0).replace("a.zip/cargo/", ""), expected);
    }
    assert_eq!(paired("files/1.in files/1.out files/checker", 0), "files/1.in>files/1.out");
}
