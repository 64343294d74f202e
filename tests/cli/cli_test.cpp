#include "tests/support/test_program.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace cli_test {

namespace {

struct Outcome {
    int status = -1;
    QByteArray out;
    QByteArray err;
};

/// Compact, with sorted keys and single quotes.
QString compact(const QJsonValue& value) {
    const QString text = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return text.mid(1, text.size() - 2).replace('"', '\'');
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    void put(const QString& name, const QByteArray& contents) const {
        QFile file(folder_.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(contents);
    }

    QByteArray contents(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    Outcome start(const QString& program, const QStringList& words, const QByteArray& input) const {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, words);
        process.write(input);
        process.closeWriteChannel();
        if (!process.waitForFinished() || process.exitStatus() != QProcess::NormalExit)
            return {};
        return {process.exitCode(), process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    Outcome run(const QString& line, const QByteArray& input = {}) const {
        return start(REGRAFT_CLI, QProcess::splitCommand(line), input);
    }

    /// The program is "$0".
    Outcome runInShell(const QString& script) const {
        return start("/bin/sh", {"-c", script, REGRAFT_CLI}, {});
    }

    QJsonValue ask(const QString& line, const QByteArray& input = {}) const {
        return QJsonDocument::fromJson(run(line + " --json", input).out).object();
    }

private slots:
    void anErrorNamesTheFlagThatWouldMatchTheNames() {
        put("ha", "((e1|a,e2|b),(e3|c,e4|d),e5|e);");
        put("na", "((k1|a,k2|c),(k3|b,k4|d),k5|e);");
        for (const QString command : {"compare", "plan", "concordance"}) {
            QVERIFY(run(command + " ha na")
                        .err.contains("With --match-by 'name:|2', the trees have 5 taxa"));
            QCOMPARE(run(command + " ha na --match-by name:|2").status, 0);
        }
        QCOMPARE(compact(ask("distances ha na --match-by name:|2")["rf"]), "[[0,4],[4,0]]");
    }

    void aTreeOfASetIsNeverOverwritten() {
        QVERIFY(QDir(folder_.path()).mkdir("genes"));
        put("genes/g1.tre", "((A,B),C,D);");
        put("species", "((A,B),C,D);");
        QCOMPARE(run("concordance species genes --save-tree genes/g1.tre").status, 2);
        QCOMPARE(contents("genes/g1.tre"), "((A,B),C,D);");
    }

    void aPlanNamesGroupsByAnnotationsAsTheWindowDoes() {
        const auto tree = [](QByteArray shape) {
            for (const auto& [letter, host] :
                 {std::pair("b", "Bats"), {"c", "Cats"}, {"d", "Ducks"}, {"e", "Eels"}})
                shape.replace(QByteArray("#") + letter,
                              QString("((%1_0[&host=%2],%1_1[&host=%2]),%1_2[&host=%2])")
                                  .arg(letter, host)
                                  .toUtf8());
            return shape;
        };
        put("hosts-left", tree("((#b,#c),(#d,#e));"));
        put("hosts-right", tree("((#b,#d),(#c,#e));"));
        const QString printed = run("plan hosts-left hosts-right").out;
        QVERIFY2(printed.contains(
                     QRegularExpression("(Bat|Cat|Duck|Eel)s.* moves beside (Bat|Cat|Duck|Eel)s")),
                 qPrintable(printed));
    }

    void initTestCase() {
        put("left", "((A:1,B:1)40/99:1,C:1,(D:1,E:1)90/10:0.001);");
        put("right", "((B:1,C:1):1,D:1,(A:1,E:1):0.001);");
        put("many", "((A,B),C,(D,E));\n((A,C),B,(D,E));\n(A,B");
    }

    void infoListsNamesAndEdges() {
        QCOMPARE(compact(ask("info - --list", "((Bé:1,A:1)Clade:2,(D:1,C:1)88:3):9;")),
                 "{'edges':[{'leaves':['C','D'],'length':5,'name':'Clade','names_other_side':true,"
                 "'support':[88]}],'format':'newick','leaves':4,'names':['A','Bé','C','D'],"
                 "'splits':1,'support_sources':[{'edges':1,'highest':88,'id':'1','lowest':88,'used'"
                 ":true}],'total_length':9,'tree_name':null,'trees':1,'warnings':[]}");
        QCOMPARE(compact(ask("info many --tree 2 --list")["edges"][0]["leaves"]), "['B','D','E']");
        QCOMPARE(ask("info - --list", "(A,A);")["warnings"].toArray().size(), 1);
        QVERIFY(run("info left --list").out.contains("A, B; length 1; support 40/99"));
    }

    void compareCountsAndLists() {
        const QJsonValue answer = ask("compare left - --list", "((A,C),B,D,E,F);");
        QCOMPARE(compact(answer["only_right"]), "['F']");
        QCOMPARE(answer["rf"].toInt(), 3);
        QVERIFY(answer["weighted_rf"].isNull());
        QCOMPARE(answer["left_only"][0]["status"].toString(), "conflicting");
        QCOMPARE(compact(answer["left_only"][1]), "{'leaves':['D','E'],'length':0.001,'name':null,"
                                                  "'status':'resolving','support':[90,10]}");
        QCOMPARE(ask("compare left right")["weighted_rf"].toDouble(), 2.002);
        QVERIFY(run("compare left right").out.contains("RF distance:      4 (100%)"));
        QCOMPARE(compact(ask("compare - - --right-tree 2 --rooted --list",
                             "((A,B),(C,D));(A,(B,(C,D)));")["left_only"][0]["leaves"]),
                 "['A','B']");
    }

    void flagsPrepareTheTrees() {
        const auto leftOnly = [&](const QString& flags) {
            return compact(ask("compare left right --list " + flags)["left_only"][0]["support"]);
        };
        QCOMPARE(leftOnly("--min-support 50"), "[90,10]");
        QCOMPARE(leftOnly("--min-support 50 --support-column 2"), "[40,99]");
        QCOMPARE(ask("compare left right --collapse-length 0.01")["rf"].toInt(), 2);

        const QByteArray lowerCase = "((a,b),c,(d,E));";
        QVERIFY(run("compare left -", lowerCase).err.contains("--rename"));
        put("table", "old;new\na;A\nb;B\nc;C\n");
        const QJsonValue renamed = ask("compare left - --rename table --list", lowerCase);
        QCOMPARE(renamed["common_leaves"].toInt(), 4);
        QCOMPARE(renamed["suggested_matches"][0]["right"].toString(), "d");

        const QByteArray twoCopies = "((A,B),C,(D,(E,E)));";
        QVERIFY(run("compare left -", twoCopies).err.contains("--one-copy"));
        QCOMPARE(ask("compare left - --one-copy", twoCopies)["shared_edges"].toInt(), 2);
    }

    void allListsTheFileWithManyTrees() {
        const QList<QByteArray> rows = run("compare many left --all").out.split('\n');
        QCOMPARE(rows.size(), 5);
        QCOMPARE(rows[2], "2\t\t5\t2\t0.5\t\t\t");
        QVERIFY(rows[3].contains("many:3:5: "));
        const QJsonValue answer = ask("compare many many --all --left-tree 2");
        QCOMPARE(answer["listed"].toString(), "right");
        QCOMPARE(answer["trees"][0]["rf"].toInt(), 2);
        QVERIFY(answer["trees"][2]["rf"].isNull());
    }

    void consensusIsWritten() {
        const QByteArray consensus = run("compare many many --right-tree 2 --consensus -").out;
        QCOMPARE(compact(ask("info - --list", consensus)["edges"]),
                 "[{'leaves':['D','E'],'length':null,'name':null,'support':[]}]");
    }

    void planCanBeReplayedAndSaved() {
        const QJsonValue plan = ask("plan left right --save-tree end.nex --steps-tsv steps");
        QCOMPARE(plan["start"].toArray().size(), 7);
        QCOMPARE(plan["target"].toArray().size(), 7);
        double cost = 0;
        for (const QJsonValue step : plan["steps"].toArray())
            cost += step["cost"].toDouble();
        QCOMPARE(cost, plan["cost"].toDouble());
        QCOMPARE(contents("steps").count('\n'), plan["moves"].toArray().size() + 1);
        QVERIFY(contents("end.nex").startsWith("#NEXUS"));
        QCOMPARE(ask("compare end.nex right")["rf"].toInt(-1), 0);
        QCOMPARE(
            ask("compare left -", run("plan left right --save-tree - --step 0").out)["rf"].toInt(
                -1),
            0);
        QVERIFY(run("plan left right --movers-tsv -").out.count('\n') >= 2);
        QVERIFY(run("plan left left").out.contains("0 (optimal)"));
        QVERIFY(compact(ask("plan left right --rooted")["leaves"]).contains("null"));
    }

    void disagreementsAreTheSameInTextJsonAndTable() {
        put("one", "(Out,((Rogue,(a,b)9)90,(c,d)8)9);");
        put("two", "(Out,((a,b)1,(Rogue,(c,d)1)0.8)1);");
        const QJsonArray all = ask("compare one two --rooted --list")["disagreements"].toArray();
        QCOMPARE(all.size(), 1);
        QCOMPARE(all[0]["support"].toDouble(), 80);
        const QByteArray text = all[0]["text"].toString().toUtf8();
        QCOMPARE(text, "Rogue is closer to a + b on the left (bootstrap 90), and to c + d on the "
                       "right (posterior 0.8)");
        QVERIFY(run("compare one two --rooted --list").out.contains("1  " + text));
        QVERIFY(run("compare one two --rooted --disagreements-tsv -").out.contains("1\t" + text));
    }

    void findingsAreTheSameInTextJsonAndTable() {
        put("near", "(O,((X,A)99,(B,(C,(D,(E,(F,G)9)9)9)9)9)9,(P,(Q,R)50)9);");
        put("far", "(O,(A,(B,(C,(D,(E,((F,X)0.9,G)0.6)0.6)0.6)0.6)0.6)1,(Q,(P,R)0.5)1);");
        const QJsonValue answer = ask("compare near far --findings 1");
        QCOMPARE(compact(answer["finding_counts"]), "{'all':2,'complete':true,'supported':0}");
        const QByteArray text =
            "X is closer to A on the left (bootstrap 99), and to F on the right (posterior 0.9)";
        QCOMPARE(compact(answer["findings"]),
                 "[{'disagreement':1,'groups':[{'name':'X','taxa':['X']},{'name':'A','taxa':['A']},"
                 "{'name':'F','taxa':['F']}],'left_support':99,'right_support':0.9,'supported':"
                 "false,'text':'" +
                     text + "','weight':1}]");
        QCOMPARE(compact(answer["strays"][0]["taxa"]), "['X']");
        QCOMPARE(answer["strays"][0]["rf_without"].toInt(), 2);
        const QByteArray report = run("compare near far --findings all").out;
        QVERIFY(report.contains("1  " + text) && report.contains("Findings, 2 of 2"));
        QVERIFY(report.contains("X alone accounts for") && report.contains("was assumed"));
        QVERIFY(run("compare near far --findings-tsv -").out.contains("\n1\t" + text));

        const QJsonValue stated = ask(
            "compare near far --findings 1 --right-strong-support 0.9 --left-support-kind ufboot");
        QVERIFY(stated["findings"][0]["supported"].toBool());
        QCOMPARE(compact(stated["strong_support"]["left"]),
                 "{'assumed':false,'kind':'ufboot','level':95}");
        for (const char* wrong : {"--findings 0", "--findings some", "--findings 1 --all",
                                  "--left-support-kind sure", "--findings-tsv near"})
            QCOMPARE(run(QString("compare near far ") + wrong).status, 2);
    }

    void findingsAmongGroupsNameTheirValues() {
        put("first", "(o,(((a1,a2),(b1,b2)),(c1,(c2,a3))));");
        put("second", "(o,(((a2,a1),(c2,(c1,a3))),(b1,b2)));");
        put("ranks",
            "name,phylum\na1,Alpha\na2,Alpha\na3,Alpha\nb1,Beta\nb2,Beta\nc1,Gamma\nc2,Gamma\n");
        const QString line = "compare first second --traits ranks --group-by phylum";
        const QByteArray text =
            "most of Alpha is closer to Beta on the left, and to Gamma on the right";
        QCOMPARE(ask(line)["group_findings"].toArray().size(), 1);
        QCOMPARE(ask(line)["group_findings"][0]["text"].toString().toUtf8(), text);
        QVERIFY(run(line).out.contains(text));
    }

    void measuresAndFewestMovesAreReported() {
        put("home", "(O,(X,(A,(B,(C,D)))));");
        put("away", "(O,(A,(B,(C,(D,X)))));");
        const QJsonValue measures =
            ask("compare home away --measures quartet,agreement --list")["measures"];
        QCOMPARE(measures["quartet"].toInt(), 10); // Every set of four that holds X.
        QCOMPARE(compact(measures["disagreeing_taxa"]), "['X']");
        QVERIFY(measures["information"].isUndefined());
        QCOMPARE(run("compare home away --measures quartets").status, 2);
        const QByteArray report = run("plan home away --operation spr --rooted").out;
        QVERIFY2(report.contains("1 (optimal)") && report.contains("X moves beside D") &&
                     report.contains("no proof"),
                 report.data());
        QCOMPARE(ask("plan home away")["keeping_shared_edges"]["regions"].toInt(), 1);
    }

    void weightedPlanStatesItsScales() {
        const QJsonValue plan = ask("plan left - --weighted", "((B:2,C:2):2,D:2,(A:2,E:2):0.002);");
        QCOMPARE(plan["left_scale"].toDouble() / plan["right_scale"].toDouble(), 2.0);
        QCOMPARE(plan["start"][0].toArray().size(), 3);
    }

    void exitStatusTellsUsageFromInput() {
        for (const char* line :
             {"", "draw left", "info", "compare left", "info left --rooted", "info left --tree 0",
              "compare left right --match shape", "compare left right --min-support 0,5",
              "compare left right --round 2", "compare left right --consensus ./left",
              "compare left right --consensus --json", "plan left right --step 1"}) {
            const Outcome outcome = run(line);
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && !outcome.err.isEmpty(), line);
        }
        for (const char* line : {"info absent", "info left --tree 2", "info many --tree 3 --json",
                                 "plan left right --save-tree x --step 99",
                                 "compare left right --consensus absent/x"}) {
            const Outcome outcome = run(line);
            QVERIFY2(outcome.status == 1 && outcome.out.isEmpty() && !outcome.err.isEmpty(), line);
        }
        QCOMPARE(run("info -", "(A,\nB:x);").err,
                 "-:2:3: \"x\" is not a branch length\n  B:x);\n    ^\n");
        QVERIFY(run("--version").out.startsWith("regraft-cli 1."));
        QVERIFY(run("plan --help").out.contains("--effort"));
    }

    void noOutputDestroysAnotherFile() {
#ifndef Q_OS_UNIX
        QSKIP("needs a POSIX shell");
#endif
        put("log", "earlier\n");
        for (const char* name : {"/dev/stdout", "log"})
            QCOMPARE(runInShell(QString("\"$0\" compare left left --consensus %1 >> log").arg(name))
                         .status,
                     0);
        QCOMPARE(contents("log"), "earlier\n(C,(D,E),(A,B));\n(C,(D,E),(A,B));\n");
        QCOMPARE(run("plan left right --steps-tsv t.tsv --movers-tsv ./t.tsv").status, 2);
        QCOMPARE(runInShell("\"$0\" compare - right --consensus left < left").status, 2);
        QCOMPARE(run("compare left right --consensus false").status, 0);
        QVERIFY(contents("false").endsWith(";\n"));
    }

    void namesCannotCommandATerminal() {
        put("codes", "(('a\x1B[2J',B),'c\xC2\x9Bx',(D,E));");
        for (const char* line :
             {"info codes --list", "info codes --list --json", "compare codes left --list",
              "plan codes codes --json", "compare codes -", "info 'x\x1B'"}) {
            const Outcome outcome = run(line, "(X,Y,Z);");
            const QByteArray all = outcome.out + outcome.err;
            QVERIFY2(!all.isEmpty() && !all.contains('\x1B') && !all.contains("\xC2\x9B"), line);
        }
    }

    void supportsCanBeChosenAndTablesMustRename() {
        put("keys", "((A,B)[&x=10,y=90],C,(D,E)[&x=90,y=10]);");
        QCOMPARE(compact(ask(
                     "compare keys right --list --left-support y --min-support 50")["left_only"][0]
                                                                                   ["support"]),
                 "[90]");
        QVERIFY(run("compare keys right --left-support z").err.contains("\"z\""));
        put("traits", "taxon,diet,country\nA,seeds,Peru\nB,fish,Chad\n");
        QCOMPARE(run("compare left right --rename traits").status, 1);
        QCOMPARE(run("info left --encoding klingon").status, 2);
    }

    void setsHaveTheirThreeCommands() {
        const QJsonValue counts = ask("concordance left many right");
        QCOMPARE(counts["trees"], 3);
        QCOMPARE(counts["faulty"][0]["tree"], 3);
        QCOMPARE(compact(counts["edges"][1]),
                 "{'alternatives':[0,0],'concordant':2,'decisive':3,'leaves':['D','E'],"
                 "'length':0.001,'name':null,'other':1,'support':[90,10],'unresolved':0}");
        QVERIFY(run("concordance left many --list")
                    .out.contains("1 agree, 1 and 0 hold an alternative"));
        QCOMPARE(run("consensus many").out, "(A,B,C,(D,E)1);\n");
        QCOMPARE(compact(ask("distances many")["rf"]), "[[0,2,null],[2,0,null],[null,null,null]]");
        QCOMPARE(run("distances many left --burn-in 67").out, "tree\t3\t4\n3\tNA\tNA\n4\tNA\t0\n");
        QCOMPARE(run("consensus many --threshold 40").status, 2);
        QCOMPARE(run("concordance left many --save-tree many").status, 2);
    }

    void tablesLinkAndGroupTheLeaves() {
        put("kinds", "taxon;kind\nA;=x\nB;=x\nC;y\nD;y\nE;y\n");
        QCOMPARE(compact(ask("compare left right --traits kinds --group-by kind")["groups"][1]),
                 "{'group':'=x','left':'monophyletic','left_largest_part':2,'left_parts':1,'right':"
                 "'split','right_largest_part':1,'right_parts':2,'taxa':2}");
        QVERIFY(run("compare left right --traits kinds --group-by kind --groups-tsv -")
                    .out.contains("\n'=x\t2"));
        put("fleas", "((a1,a2),(c,d));");
        put("links", "A,a1\nA,a2\nC,c\nD,d\nE,d\n");
        QVERIFY(run("compare left fleas").err.contains("--links"));
        const QJsonValue linked = ask("compare left fleas --links links");
        QCOMPARE(compact(QJsonArray{linked["common_leaves"], linked["only_left"], linked["rf"]}),
                 "[5,['B'],0]");
        QCOMPARE(run("compare left fleas --links links --all-copies").status, 2);
    }

    void failedWritesAreReportedAndHarmless() {
#ifndef Q_OS_UNIX
        QSKIP("needs a POSIX shell");
#endif
        put("kept", "old");
        const qsizetype files = QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).size();
        QString limit = "ulimit -f 0;";
#ifdef __SANITIZE_THREAD__
        limit += "trap '' XFSZ;"; // Its runtime writes a file before main() can ignore the signal.
#endif
        const Outcome noRoom = runInShell(limit + "\"$0\" compare left right --consensus kept");
        QCOMPARE(noRoom.status, 1);
        QVERIFY(noRoom.err.startsWith("kept: the file cannot be written"));
        QCOMPARE(contents("kept"), "old");
        QCOMPARE(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).size(), files);

        put("star", "(" + QByteArray("a_long_name,").repeated(20'000) + "z);");
        QVERIFY(!runInShell("\"$0\" info star --list | true").err.contains("regraft-cli"));
    }
};

REGRAFT_TEST(CliTest);

} // namespace cli_test

#include "cli_test.moc"
