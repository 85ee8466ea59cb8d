package org.ardls.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The words by which people head the parts of a study, in the languages that studies are commonly written in. Entries
 * are parted by spaces; an underscore joins the words of a phrase, and a star allows any ending.
 */
public enum Vocabulary {
    TOTAL(
            "total totals sum sums σ summe gesamt somme suma soma somma totale totaal jumlah jml toplam razem tổng итого сумма"
                    + " сума всего 合计 合計 总计 總計 总和 求和 합계 รวม"),
    MEAN("average avg mean mittelwert moyenne media promedio rata_rata ortalama srednia среднее 平均 평균"),
    PRODUCT("product geomean gm mean geometric geometri* произведение 乘积 几何 幾何"),
    WEIGHT("weight weights weighting priority priorities eigen* vector vektor gewicht* poids peso pesos bobot prioritas"
            + " priorida* priorit* ponderac* vetor autovetor agirlik* waga wagi trọng_số вес веса вага вектор приоритет*"
            + " пріоритет* 权重 權重 权向量 重み 重要度 ウェイト 가중치"),
    STATISTIC("ci cr ri lambda λ λmax"),
    COUNTING("rank ranks ranking order id no nr index rang peringkat rangking urutan ранг место 排序 排名 順位 순위"),
    RESULT("total* final* result* overall global* score* ranking* rangking* perangkingan hasil akhir synthes* sintes*"
            + " composite ergebnis* gesamt* sonuc* wynik* kết_quả итог* результат* глобальн* 总排序 综合 结果 得分 総合 結果 종합 결과"),
    JUDGEMENT("ratio value values judgement judgment score intensity importance preference comparison times strength"
            + " scale how_much valor valeur wert nilai skala escala intensi* значение оценка"),
    WINNER("winner preferred prefer choice chosen better more_important which side dominant"),
    DIRECT("direct"),
    PERSON(
            "expert* experto* esperto especialista* ekspert* respond* responden* participant* partecipant* person persona"
                    + " pessoa evaluator* evaluador* avaliador* assessor* decisor* decideur* decision_maker* dm judge juez rater"
                    + " reviewer stakeholder* interviewee* entrevistad* encuestad* panelist* voter user pakar ahli narasumber"
                    + " informan* penilai uzman* katilimci* karar_verici kv befragte* teilnehmer* chuyên_gia эксперт* експерт*"
                    + " респондент* 专家 專家 受访者 专门家 専門家 回答者 評価者 전문가 응답자 ผู้เชี่ยวชาญ"),
    GROUP("group grupo groupe gruppe gruppo aggregat* agregad* agregat* agregas* consolidat* consolidad* combined"
            + " consensus consenso pooled geomean geometric* average mean promedio media gabungan rata_rata ortalama"
            + " tổng_hợp групп* средн* обобщ* 综合 群 平均 종합"),
    GOAL(
            "goal goals objective objetivo objectif obiettivo ziel meta tujuan amac hedef cel mục_tiêu цель цели мета 目标 目標"
                    + " 目的 목표 root main overall"),
    CRITERION("crit criteri* critere* kriter* kryteri* subcriteri* subkriteri* factor factors faktor* fator* attribute*"
            + " tiêu_chí критер* фактор* 准则 準則 指标 基準 기준"),
    ALTERNATIVE("alternativ* alternatif* alternatyw* option options opcion* phương_án альтернатив* вариант* 方案 代替案 대안"),
    /** Words of any title, which therefore never stand for an item. */
    FILLER("matri* matrix mat table tabel tabla tabela tableau sheet hoja planilha feuil tabelle лист step langkah paso"
            + " compar* comp pair* perbandingan berpasangan pareada vergleich* paar* матриц* сравнен* таблица alt sub"
            + " the and for with respect wrt per por para con com del des les und von der die das dan pada terhadap"
            + " untuk antar based terms level"),
    /** Words of an answer that say "more important than", and nothing about how much more. */
    COMPARISON(
            "is are the a an one other item option criterion of in it more importan* prefer* favo* better than over to as relevant"
                    + " e es est ist sind la le el il o de do da del que qu che nez als wie di dari daripada yang mas mais plus piu mehr meer"
                    + " wichtig* belangrijk* preferi* bevorzug* melhor mejor besser lebih penting* baik disukai daha onemli* onem derecede"
                    + " wazn* jest niz bardziej quan_trọng hơn более важ* чем предпочт* 重要 比 更 である です 重视 중요 하다 함"),
    /** English words that make a degree stronger or weaker, without being one of Saaty's. */
    SHADING(
            "fairly somewhat quite slight* almost nearly rather much far highly really little bit pretty mild* weak* barely super"),
    LEFT("left first former a kiri izquierda esquerda gauche links 左"),
    RIGHT("right second latter b kanan derecha direita droite rechts 右"),
    EQUAL("equal equally same both tie igual* egal* gleich* sama равн* одинаков* 同じ 同等 同样 동등");

    private final String entries;

    Vocabulary(String entries) {
        this.entries = entries;
    }

    /** Whether one of its entries stands in a text. */
    public boolean isIn(String text) {
        return !text.isEmpty() && end(Words.of(text)) >= 0;
    }

    /** Whether these words are one of its entries and nothing more. */
    public boolean is(List<String> words) {
        return !words.isEmpty() && Lexicon.of(this).lengthAt(words, 0) == words.size();
    }

    /** The position after the first of its entries among some words, or -1. */
    public int end(List<String> words) {
        Lexicon lexicon = Lexicon.of(this);
        for (int at = 0; at < words.size(); at++) {
            int length = lexicon.lengthAt(words, at);
            if (length > 0) {
                return at + length;
            }
        }
        return -1;
    }

    /** The words that are no part of any of its entries. */
    public List<String> others(List<String> words) {
        Lexicon lexicon = Lexicon.of(this);
        List<String> others = new ArrayList<>();
        for (int at = 0; at < words.size(); at += Math.max(1, lexicon.lengthAt(words, at))) {
            if (lexicon.lengthAt(words, at) == 0) {
                others.add(words.get(at));
            }
        }
        return others;
    }

    /** Whether a name is one that totals, weights or statistics go by. An item can have such a name too. */
    public static boolean namesSummary(String name) {
        return TOTAL.isIn(name) || MEAN.isIn(name) || PRODUCT.isIn(name) || WEIGHT.isIn(name) || STATISTIC.isIn(name);
    }

    /** A vocabulary's entries as words, made when they are first needed. */
    private static final class Lexicon {
        private static final Map<Vocabulary, Lexicon> MADE = new ConcurrentHashMap<>();

        private final Set<String> singles = new HashSet<>();
        private final List<List<String>> phrases = new ArrayList<>();
        private final List<List<String>> stems = new ArrayList<>();

        static Lexicon of(Vocabulary vocabulary) {
            Lexicon lexicon = MADE.get(vocabulary);
            if (lexicon == null) {
                lexicon = new Lexicon();
                for (String entry : vocabulary.entries.split(" ", 0)) {
                    List<String> words = Words.of(entry);
                    if (entry.endsWith("*") || words.size() > 1) {
                        (entry.endsWith("*") ? lexicon.stems : lexicon.phrases).add(words);
                    } else {
                        lexicon.singles.addAll(words);
                    }
                }
                MADE.put(vocabulary, lexicon);
            }
            return lexicon;
        }

        /** The number of words of an entry that begins here, or 0. */
        int lengthAt(List<String> words, int at) {
            for (List<String> phrase : phrases) {
                if (begins(words, at, phrase)
                        && words.get(at + phrase.size() - 1).equals(phrase.get(phrase.size() - 1))) {
                    return phrase.size();
                }
            }
            for (List<String> stem : stems) {
                if (begins(words, at, stem)) {
                    return stem.size();
                }
            }
            return singles.contains(words.get(at)) ? 1 : 0;
        }

        private static boolean begins(List<String> words, int at, List<String> entry) {
            int last = entry.size() - 1;
            return at + last < words.size()
                    && words.get(at + last).startsWith(entry.get(last))
                    && words.subList(at, at + last).equals(entry.subList(0, last));
        }
    }
}
