package org.minshare.formats.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The words by which a heading says what its row or column is. */
final class Vocabulary {
    /** What a heading means. */
    enum Meaning {
        OBJECTS,
        AGENTS,
        /** Heads the names, without saying whose. */
        NAMES,
        ENTITLEMENT,
        TOTAL,
        /** A total if the numbers bear that out. */
        PERHAPS_TOTAL,
        NUMBERING,
        /** About the objects, but nobody's valuation. */
        REMARKS,
        /** An agent's or an object's own name. */
        NONE
    }

    private static final int LONGEST = 60;
    private static final Pattern ASIDE = Pattern.compile("\\([^)]*\\)|\\[[^]]*]");
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}#№]+");
    private static final Set<String> FILLERS = Set.of("name", "names", "of", "the", "list", "description", "household");
    private static final Map<String, Meaning> WORDS = new HashMap<>();

    static {
        define(
                Meaning.OBJECTS,
                "object,item,asset,chore,good,thing,task,job,duty,duties,property,properties,lot,possession,belonging,"
                        + "article,resource,liability,liabilities,heirloom,assets and debts,assets and liabilities,"
                        + "gegenstand,gegenstände,objekt,posten,aufgabe,objet,bien,tâche,objeto,artículo,tarea,oggetto,"
                        + "bene,voorwerp,przedmiot,предмет,объект,物品,品目");
        define(
                Meaning.AGENTS,
                "agent,person,people,heir,heiress,partner,beneficiary,beneficiaries,participant,player,member,sibling,"
                        + "child,children,who,roommate,flatmate,housemate,family member,party,parties,bidder,claimant,"
                        + "spouse,erbe,erben,personne,héritier,persona,heredero,erede,erfgenaam,osoba,наследник,相続人");
        define(Meaning.NAMES, "name,nom,nombre,nome,naam");
        define(Meaning.ENTITLEMENT, "entitlement,entitlement share");
        define(
                Meaning.TOTAL,
                "total,subtotal,sub total,grand total,sum,sum total,net total,row total,column total,total value,"
                        + "total worth,total points,total assets,total debts,total liabilities,total estate,in total,"
                        + "summe,gesamt,gesamtsumme,zwischensumme,insgesamt,totale,totaal,totalt,totaux,sous total,"
                        + "total général,razem,итого,всего,合計,合计,总计,합계");
        define(
                Meaning.PERHAPS_TOTAL,
                "net,net worth,net value,net estate,balance,all,overall,suma,summa,somme,soma,som");
        define(Meaning.NUMBERING, "#,№,no,nr,number,id,index,row,ref,item no,item #,item number,item id,lot no,lot #");
        define(
                Meaning.REMARKS,
                "note,comment,remark,description,category,location,date,year,quantity,qty,count,average,mean,median,"
                        + "difference,value,price,estimate,appraisal,appraised value,market value,estimated value,"
                        + "purchase price,fair share,notiz,notizen,bemerkung,anmerkung,kommentar,remarque,nota");
    }

    private Vocabulary() {}

    private static void define(Meaning meaning, String words) {
        Arrays.stream(words.split(",")).forEach(word -> WORDS.put(word, meaning));
    }

    static Meaning of(String heading) {
        List<String> words = words(heading);
        Meaning meaning = lookUp(words);
        if (meaning != Meaning.NONE) {
            return meaning;
        }
        Meaning core =
                lookUp(words.stream().filter(word -> !FILLERS.contains(word)).toList());
        if (core == Meaning.OBJECTS || core == Meaning.AGENTS) {
            return core;
        }
        return mentionsTotal(heading) ? Meaning.PERHAPS_TOTAL : Meaning.NONE;
    }

    /** Tells whether the heading can stand in the corner, above or before the names. */
    static boolean isCorner(String heading) {
        Meaning meaning = of(heading);
        return meaning == Meaning.OBJECTS || meaning == Meaning.AGENTS || meaning == Meaning.NAMES;
    }

    static boolean mentionsTotal(String heading) {
        return words(heading).stream().anyMatch(word -> lookUp(List.of(word)) == Meaning.TOTAL);
    }

    /** Tells whether the heading looks like "entitlement" gone wrong, which must not pass as an object. */
    static boolean isNearlyEntitlement(String heading) {
        List<String> words = words(heading);
        return words.size() == 1
                && words.get(0).matches("[ei]n?t\\p{L}{1,5}m[ae]?n?ts?")
                && words.get(0).contains("l");
    }

    private static Meaning lookUp(List<String> words) {
        String phrase = String.join(" ", words);
        Meaning exact = WORDS.getOrDefault(phrase, Meaning.NONE);
        return exact == Meaning.NONE && phrase.length() > 3 && phrase.endsWith("s")
                ? WORDS.getOrDefault(phrase.substring(0, phrase.length() - 1), Meaning.NONE)
                : exact;
    }

    private static List<String> words(String heading) {
        if (heading.length() > LONGEST) {
            return List.of();
        }
        String plain = ASIDE.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return NOT_WORD.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
    }
}
