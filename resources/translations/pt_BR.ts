<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
<context>
<name>emgstudio</name>
<message>
<source>Only the task onset counts delays.</source>
<translation>Só a tarefa onset conta atrasos.</translation>
</message>
<message>
<source>A device's delay must be within 1000 ms.</source>
<translation>O atraso de um aparelho deve ser de até 1000 ms.</translation>
</message>
<message>
<source>No foot contacts were found in: {sources}.</source>
<translation>Nenhum contato do pé foi encontrado em: {sources}.</translation>
</message>
<message>
<source>"{text}" is not a number</source>
<translation>"{text}" não é um número</translation>
</message>
<message>
<source>"{text}" is not a whole number</source>
<translation>"{text}" não é um número inteiro</translation>
</message>
<message>
<source>"{text}" is not the name of a file</source>
<translation>"{text}" não é o nome de um arquivo</translation>
</message>
<message>
<source>"{text}" is not KEY=VALUE</source>
<translation>"{text}" não é CHAVE=VALOR</translation>
</message>
<message>
<source>{key} takes two values.</source>
<translation>{key} recebe dois valores.</translation>
</message>
<message>
<source>{name} needs {key}.</source>
<translation>{name} precisa de {key}.</translation>
</message>
<message>
<source>That time is not inside the burst.</source>
<translation>Esse instante não está dentro da ativação.</translation>
</message>
<message>
<source>A label or a note must be text.</source>
<translation>Um rótulo ou uma nota deve ser texto.</translation>
</message>
<message>
<source>There is nothing to undo.</source>
<translation>Não há nada a desfazer.</translation>
</message>
<message>
<source>Save</source>
<translation>Salvar</translation>
</message>
<message>
<source>{name} is hidden or not a muscle.</source>
<translation>{name} está oculto ou não é um músculo.</translation>
</message>
<message>
<source>{name} has no burst {number}. It has {count}, numbered from 1.</source>
<translation>{name} não tem a ativação {number}. Tem {count}, numeradas a partir de 1.</translation>
</message>
<message>
<source>{time:g} s is outside the recording.</source>
<translation>{time:g} s está fora do registro.</translation>
</message>
<message>
<source>The offset must come after the onset.</source>
<translation>O fim deve vir depois do início.</translation>
</message>
<message>
<source>That would overlap another burst.</source>
<translation>Isso se sobreporia a outra ativação.</translation>
</message>
<message>
<source>The samples must be numbers.</source>
<translation>As amostras devem ser números.</translation>
</message>
<message>
<source>Give one channel at a time, as a one-dimensional array.</source>
<translation>Forneça um canal por vez, como um vetor unidimensional.</translation>
</message>
<message>
<source>The two reviews have no channel in common.</source>
<translation>As duas revisões não têm canal em comum.</translation>
</message>
<message>
<source>Co-contraction needs two different muscles.</source>
<translation>A cocontração precisa de dois músculos diferentes.</translation>
</message>
<message>
<source>alpha</source>
<translation>alfa</translation>
</message>
<message>
<source>beta</source>
<translation>beta</translation>
</message>
<message>
<source>low gamma</source>
<translation>gama baixa</translation>
</message>
<message>
<source>Correct or accept a few bursts first; five are usually enough.</source>
<translation>Corrija ou aceite algumas ativações primeiro; cinco costumam bastar.</translation>
</message>
<message>
<source>Choose at least two methods.</source>
<translation>Escolha pelo menos dois métodos.</translation>
</message>
<message>
<source>Event “{name}” ({count})</source>
<translation>Evento “{name}” ({count})</translation>
</message>
<message>
<source>Pool “{name}” ({count})</source>
<translation>Grupo “{name}” ({count})</translation>
</message>
<message>
<source>Own leg's contacts</source>
<translation>Contatos da própria perna</translation>
</message>
<message>
<source>Pulses of {name}</source>
<translation>Pulsos de {name}</translation>
</message>
<message>
<source>Onsets of {name}</source>
<translation>Inícios de {name}</translation>
</message>
<message>
<source>Every muscle in view is ruined, so none marks the cycles unless you choose it.</source>
<translation>Todos os músculos em exibição estão inutilizados, por isso nenhum marca os ciclos, a menos que você o escolha.</translation>
</message>
<message>
<source>No muscle is in view.</source>
<translation>Nenhum músculo está visível.</translation>
</message>
<message>
<source>Cycles need at least three marks, and {source} gives {count}. Choose another source.</source>
<translation>Ciclos precisam de pelo menos três marcas, e {source} fornece {count}. Escolha outra fonte.</translation>
</message>
<message>
<source>The marks of {source} are too irregular to be cycles.</source>
<translation>As marcas de {source} são irregulares demais para serem ciclos.</translation>
</message>
<message>
<source>That leg has no whole stride. Choose another source.</source>
<translation>Essa perna não tem uma passada inteira. Escolha outra fonte.</translation>
</message>
<message>
<source>contacts of the left foot</source>
<translation>contatos do pé esquerdo</translation>
</message>
<message>
<source>contacts of the right foot</source>
<translation>contatos do pé direito</translation>
</message>
<message>
<source>Nearest onset</source>
<translation>Início mais próximo</translation>
</message>
<message>
<source>Onset before it</source>
<translation>Início anterior</translation>
</message>
<message>
<source>Onset after it</source>
<translation>Início seguinte</translation>
</message>
<message>
<source>Choose an event, or another muscle, to time this one against.</source>
<translation>Escolha um evento, ou outro músculo, para comparar os tempos com este.</translation>
</message>
<message>
<source>Choose an EEG channel, sampled at 75 Hz or more, and a muscle.</source>
<translation>Escolha um canal de EEG, amostrado a 75 Hz ou mais, e um músculo.</translation>
</message>
<message>
<source>As suits the recording</source>
<translation>Conforme o registro</translation>
</message>
<message>
<source>Each burst</source>
<translation>Cada ativação</translation>
</message>
<message>
<source>Each cycle</source>
<translation>Cada ciclo</translation>
</message>
<message>
<source>Windows of a hold</source>
<translation>Janelas de uma sustentação</translation>
</message>
<message>
<source>fatigue</source>
<translation>fadiga</translation>
</message>
<message>
<source>recovery</source>
<translation>recuperação</translation>
</message>
<message>
<source>more force</source>
<translation>mais força</translation>
</message>
<message>
<source>less force</source>
<translation>menos força</translation>
</message>
<message>
<source>A change of force or joint angle can look the same.</source>
<translation>Uma mudança de força ou de ângulo articular pode dar o mesmo resultado.</translation>
</message>
<message>
<source>Force was not measured, and a change of joint angle can look the same.</source>
<translation>A força não foi medida, e uma mudança de ângulo articular pode dar o mesmo resultado.</translation>
</message>
<message>
<source>Force was not measured, and fatigue with a fading effort looks the same.</source>
<translation>A força não foi medida, e a fadiga com esforço decrescente dá o mesmo resultado.</translation>
</message>
<message>
<source>This signal was rectified before it was saved, so its frequencies say nothing of fatigue.</source>
<translation>Este sinal foi retificado antes de ser salvo, então suas frequências nada dizem sobre fadiga.</translation>
</message>
<message>
<source>A window must be at least 0.05 s long.</source>
<translation>A janela deve ter pelo menos 0,05 s.</translation>
</message>
<message>
<source>A trend needs at least four bursts, cycles or windows that are long enough for a spectrum. There are {count}.</source>
<translation>Uma tendência precisa de pelo menos quatro ativações, ciclos ou janelas com duração suficiente para um espectro. Há {count}.</translation>
</message>
<message>
<source>{name} has another unit or gain in {recording}. Open that and set it alike.</source>
<translation>{name} tem outra unidade ou outro ganho em {recording}. Abra esse registro e ajuste-o igual.</translation>
</message>
<message>
<source>MVC</source>
<translation>CVM</translation>
</message>
<message>
<source>mean of three MVCs</source>
<translation>média de três CVMs</translation>
</message>
<message>
<source>trial peak</source>
<translation>pico da coleta</translation>
</message>
<message>
<source>trial mean</source>
<translation>média da coleta</translation>
</message>
<message>
<source>resting RMS</source>
<translation>RMS de repouso</translation>
</message>
<message>
<source>typed value</source>
<translation>valor digitado</translation>
</message>
<message>
<source>peak of this task</source>
<translation>pico desta tarefa</translation>
</message>
<message>
<source>three peaks of this task</source>
<translation>três picos desta tarefa</translation>
</message>
<message>
<source>task peak</source>
<translation>pico da tarefa</translation>
</message>
<message>
<source>task peaks</source>
<translation>picos da tarefa</translation>
</message>
<message>
<source>No reference is taken from a ruined channel of {recording}: {channels}. Check the electrodes, the lead and the gain, and record it again.</source>
<translation>Nenhuma referência é tirada de um canal inutilizado de {recording}: {channels}. Verifique os eletrodos, o cabo e o ganho, e registre de novo.</translation>
</message>
<message>
<source>There is too little signal there to measure a reference.</source>
<translation>Há pouco sinal ali para medir uma referência.</translation>
</message>
<message>
<source>An MVC needs at least half a second of signal.</source>
<translation>Uma CVM precisa de pelo menos meio segundo de sinal.</translation>
</message>
<message>
<source>Three MVCs need three bursts of at least half a second; there are {count}.</source>
<translation>Três CVMs precisam de três ativações de pelo menos meio segundo; há {count}.</translation>
</message>
<message>
<source>cut off</source>
<translation>cortada</translation>
</message>
<message>
<source>spoilt reference</source>
<translation>referência comprometida</translation>
</message>
<message>
<source>well over MVC</source>
<translation>bem acima da CVM</translation>
</message>
<message>
<source>Variable-rate sampling takes channels of up to 16 million samples.</source>
<translation>A amostragem variável aceita canais de até 16 milhões de amostras.</translation>
</message>
<message>
<source>The window must be from 2 to 10000 ms.</source>
<translation>A janela deve ter de 2 a 10000 ms.</translation>
</message>
<message>
<source>This needs at least one burst, to set the amplitude at which every sample is kept.</source>
<translation>É preciso pelo menos uma ativação, para definir a amplitude em que todas as amostras são mantidas.</translation>
</message>
<message>
<source>Basic features</source>
<translation>Atributos básicos</translation>
</message>
<message>
<source>Rich features</source>
<translation>Atributos ampliados</translation>
</message>
<message>
<source>There are no movements yet. Find them, or draw them in the Movements lane.</source>
<translation>Ainda não há movimentos. Localize-os, ou desenhe-os na faixa Movimentos.</translation>
</message>
<message>
<source>The channels differ: {recording} has no {missing}. It has {present}. Rename them to match.</source>
<translation>Os canais diferem: {recording} não tem {missing}. Tem {present}. Renomeie-os para que coincidam.</translation>
</message>
<message>
<source>The channels differ: {name} is in {found} here, not in {unit}.</source>
<translation>Os canais diferem: aqui {name} está em {found}, e não em {unit}.</translation>
</message>
<message>
<source>Neural network (MLP)</source>
<translation>Rede neural (MLP)</translation>
</message>
<message>
<source>Linear discriminant (LDA)</source>
<translation>Discriminante linear (LDA)</translation>
</message>
<message>
<source>Label a few movements first: at least two kinds, and three or more of each.</source>
<translation>Rotule alguns movimentos primeiro: pelo menos dois tipos, e três ou mais de cada.</translation>
</message>
<message>
<source>LDA needs more than one movement of each kind.</source>
<translation>A LDA precisa de mais de um movimento de cada tipo.</translation>
</message>
<message>
<source>There are too few repetitions for an honest estimate of accuracy: “{label}” has {count}, and each movement needs at least three.</source>
<translation>Há poucas repetições para uma estimativa confiável da acurácia: “{label}” tem {count}, e cada movimento precisa de pelo menos três.</translation>
</message>
<message>
<source>The LMS filter diverged. Choose a smaller step, or the normalised one.</source>
<translation>O filtro LMS divergiu. Escolha um passo menor, ou o normalizado.</translation>
</message>
<message>
<source>The stretch given as rest holds no signal.</source>
<translation>O trecho indicado como repouso não contém sinal.</translation>
</message>
<message>
<source>A rate of {rate:g} Hz is too low for a band that starts at {low:g} Hz.</source>
<translation>Uma taxa de {rate:g} Hz é baixa demais para uma banda que começa em {low:g} Hz.</translation>
</message>
<message>
<source>20–450 Hz (usual)</source>
<translation>20–450 Hz (usual)</translation>
</message>
<message>
<source>10–500 Hz (ISEK)</source>
<translation>10–500 Hz (ISEK)</translation>
</message>
<message>
<source>20–500 Hz</source>
<translation>20–500 Hz</translation>
</message>
<message>
<source>Wiener filter of order {order} on {reference}</source>
<translation>filtro de Wiener de ordem {order} sobre {reference}</translation>
</message>
<message>
<source>LMS filter of order {order} on {reference}</source>
<translation>filtro LMS de ordem {order} sobre {reference}</translation>
</message>
<message>
<source>spectral Wiener from rest at {start:g} s</source>
<translation>Wiener espectral a partir do repouso em {start:g} s</translation>
</message>
<message>
<source>Keep from</source>
<translation>Manter a partir de</translation>
</message>
<message>
<source>Slower changes, such as drift and cable movement, are filtered out.</source>
<translation>Variações mais lentas, como deriva e movimento de cabos, são filtradas.</translation>
</message>
<message>
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<source>Keep up to</source>
<translation>Manter até</translation>
</message>
<message>
<source>Faster changes, mostly amplifier noise, are filtered out.</source>
<translation>Variações mais rápidas, em geral ruído do amplificador, são filtradas.</translation>
</message>
<message>
<source>Mains hum</source>
<translation>Ruído da rede</translation>
</message>
<message>
<source>Fits hum and its harmonics, where present, and subtracts them.</source>
<translation>Ajusta o ruído da rede elétrica e seus harmônicos, se presentes, e os subtrai.</translation>
</message>
<message>
<source>Remove if it stands out</source>
<translation>Remover se for forte</translation>
</message>
<message>
<source>Leave</source>
<translation>Manter</translation>
</message>
<message>
<source>Remove</source>
<translation>Remover</translation>
</message>
<message>
<source>Remove 50 Hz</source>
<translation>Remover 50 Hz</translation>
</message>
<message>
<source>Remove 60 Hz</source>
<translation>Remover 60 Hz</translation>
</message>
<message>
<source>Remove heartbeat</source>
<translation>Remover batimentos</translation>
</message>
<message>
<source>Finds the heartbeat, where present, and subtracts its shape.</source>
<translation>Localiza o batimento cardíaco, se presente, e subtrai sua forma.</translation>
</message>
<message>
<source>Noise cancelling</source>
<translation>Cancelar ruído</translation>
</message>
<message>
<source>Takes out the noise that a reference, or a stretch of rest, shows.</source>
<translation>Retira o ruído que aparece em uma referência ou em um trecho de repouso.</translation>
</message>
<message>
<source>None</source>
<translation>Nenhum</translation>
</message>
<message>
<source>Wiener filter</source>
<translation>Filtro de Wiener</translation>
</message>
<message>
<source>Adaptive filter (LMS)</source>
<translation>Filtro adaptativo (LMS)</translation>
</message>
<message>
<source>Spectral Wiener, from rest</source>
<translation>Wiener espectral (repouso)</translation>
</message>
<message>
<source>Reference</source>
<translation>Referência</translation>
</message>
<message>
<source>A channel that picks up the same noise but not the muscle, or mains for a synthetic one.</source>
<translation>Um canal que capta o mesmo ruído, mas não o músculo; ou mains, para uma referência sintética da rede.</translation>
</message>
<message>
<source>Order</source>
<translation>Ordem</translation>
</message>
<message>
<source>The number of the filter's weights.</source>
<translation>O número de coeficientes do filtro.</translation>
</message>
<message>
<source>Step (μ)</source>
<translation>Passo (μ)</translation>
</message>
<message>
<source>A larger step adapts faster, and disturbs the signal more.</source>
<translation>Um passo maior se adapta mais rápido, e perturba mais o sinal.</translation>
</message>
<message>
<source>Normalised step</source>
<translation>Passo normalizado</translation>
</message>
<message>
<source>Divides the step by the reference's power, so that its unit does not matter.</source>
<translation>Divide o passo pela potência da referência, para que sua unidade não importe.</translation>
</message>
<message>
<source>Rest starts at</source>
<translation>Repouso começa em</translation>
</message>
<message>
<source>Where a stretch of rest begins.</source>
<translation>Onde começa um trecho de repouso.</translation>
</message>
<message>
<source>s</source>
<translation>s</translation>
</message>
<message>
<source>Rest lasts</source>
<translation>Repouso dura</translation>
</message>
<message>
<source>How long that rest lasts.</source>
<translation>Quanto dura esse repouso.</translation>
</message>
<message>
<source>The band must start below where it ends (low_hz &lt; high_hz).</source>
<translation>A banda deve começar abaixo de onde termina (low_hz &lt; high_hz).</translation>
</message>
<message>
<source>mains hum removed where found</source>
<translation>ruído da rede removido onde encontrado</translation>
</message>
<message>
<source>heartbeat removed where found</source>
<translation>batimento cardíaco removido onde encontrado</translation>
</message>
<message>
<source>synthetic mains</source>
<translation>rede sintética</translation>
</message>
<message>
<source>The signal is already an envelope, so it is measured without filtering.</source>
<translation>O sinal já é um envelope, por isso é medido sem filtragem.</translation>
</message>
<message>
<source>A rate of {rate:g} Hz cannot hold {asked:g} Hz, so the band is lowered to {low:g}–{high:.4g} Hz.</source>
<translation>Uma taxa de {rate:g} Hz não comporta {asked:g} Hz, então a banda foi reduzida para {low:g}–{high:.4g} Hz.</translation>
</message>
<message>
<source>No mains hum was found, so none was removed.</source>
<translation>Não foi encontrado ruído da rede, então nada foi removido.</translation>
</message>
<message>
<source>No heartbeat was found, so none was removed.</source>
<translation>Não foi encontrado batimento cardíaco, então nada foi removido.</translation>
</message>
<message>
<source>The signal is already rectified, so it is measured without filtering.</source>
<translation>O sinal já está retificado, então é medido sem filtragem.</translation>
</message>
<message>
<source>{hz:g} Hz hum was found, and removed before measuring.</source>
<translation>Foi encontrado ruído de {hz:g} Hz, removido antes das medidas.</translation>
</message>
<message>
<source>The noise reference must be another channel.</source>
<translation>A referência de ruído deve ser outro canal.</translation>
</message>
<message>
<source>The reference explains next to nothing of the noise. It must be recorded at the same time, and pick up the same noise.</source>
<translation>A referência não explica quase nada do ruído. Ela deve ser registrada ao mesmo tempo e captar o mesmo ruído.</translation>
</message>
<message>
<source>This channel has no on/off pattern: it holds rest, noise or a steady tone.</source>
<translation>Este canal não alterna entre atividade e repouso: contém só repouso, ruído ou tônus constante.</translation>
</message>
<message>
<source>This channel has no on/off pattern, and looks like muscle throughout, so it is marked as one hold. Reject that if the muscle was at rest.</source>
<translation>Este canal não alterna entre atividade e repouso, e parece músculo do início ao fim; por isso foi marcado como uma única contração sustentada. Rejeite-a se o músculo estava em repouso.</translation>
</message>
<message>
<source>The sampling rate must be from 0.001 Hz to 10 MHz.</source>
<translation>A taxa de amostragem deve ser de 0,001 Hz a 10 MHz.</translation>
</message>
<message>
<source>Root mean square (RMS)</source>
<translation>Valor eficaz (RMS)</translation>
</message>
<message>
<source>the root of the moving mean square</source>
<translation>a raiz da média quadrática móvel</translation>
</message>
<message>
<source>Linear envelope</source>
<translation>Envoltória linear</translation>
</message>
<message>
<source>a 30–300 Hz band-pass, rectification and a low-pass</source>
<translation>passa-banda de 30–300 Hz, retificação e passa-baixa</translation>
</message>
<message>
<source>Moving average</source>
<translation>Média móvel</translation>
</message>
<message>
<source>the moving mean of the rectified signal</source>
<translation>a média móvel do sinal retificado</translation>
</message>
<message>
<source>Rectified</source>
<translation>Retificado</translation>
</message>
<message>
<source>rectification</source>
<translation>retificação</translation>
</message>
<message>
<source>Negative values</source>
<translation>Valores negativos</translation>
</message>
<message>
<source>Full wave flips them; half wave sets them to zero.</source>
<translation>A onda completa os inverte; a meia onda os zera.</translation>
</message>
<message>
<source>Flip (full wave)</source>
<translation>Inverter (onda completa)</translation>
</message>
<message>
<source>Zero (half wave)</source>
<translation>Zerar (meia onda)</translation>
</message>
<message>
<source>Moving variance (FVM)</source>
<translation>Variância móvel (FVM)</translation>
</message>
<message>
<source>the sample variance in a centred moving window</source>
<translation>a variância amostral em uma janela móvel centrada</translation>
</message>
<message>
<source>Teager-Kaiser energy (TKE)</source>
<translation>Energia de Teager-Kaiser (TKE)</translation>
</message>
<message>
<source>a 30–300 Hz band-pass, the Teager-Kaiser operator, rectification and a low-pass</source>
<translation>passa-banda de 30–300 Hz, operador de Teager-Kaiser, retificação e passa-baixa</translation>
</message>
<message>
<source>Sample entropy (SPE)</source>
<translation>Entropia amostral (SPE)</translation>
</message>
<message>
<source>sample entropy in a moving window, with a tolerance set by the whole signal</source>
<translation>entropia amostral em janela móvel, com tolerância definida pelo sinal inteiro</translation>
</message>
<message>
<source>Step</source>
<translation>Passo</translation>
</message>
<message>
<source>How far the window moves at a time.</source>
<translation>Quanto a janela avança por vez.</translation>
</message>
<message>
<source>ms</source>
<translation>ms</translation>
</message>
<message>
<source>Pattern length (m)</source>
<translation>Tamanho do padrão (m)</translation>
</message>
<message>
<source>How many samples are compared at once.</source>
<translation>Quantas amostras são comparadas de uma vez.</translation>
</message>
<message>
<source>Tolerance (r)</source>
<translation>Tolerância (r)</translation>
</message>
<message>
<source>How close samples must be to match, against the whole signal's SD.</source>
<translation>Quão próximas as amostras devem estar para coincidir, em relação ao DP do sinal inteiro.</translation>
</message>
<message>
<source>SD</source>
<translation>DP</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>hum, heartbeat, spikes and knocks are set aside, contractions are found at the pace of the task and against their neighbours, and each edge is placed by a change-point fit</source>
<translation>ruído da rede, batimentos, espículas e pancadas são deixados de lado, as contrações são encontradas no ritmo da tarefa e em relação às vizinhas, e cada limite é posicionado por um ajuste de ponto de mudança</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Sensibilidade</translation>
</message>
<message>
<source>Higher counts fainter activity as a burst.</source>
<translation>Um valor maior conta atividade mais fraca como ativação.</translation>
</message>
<message>
<source>Fewer bursts</source>
<translation>Menos ativações</translation>
</message>
<message>
<source>More bursts</source>
<translation>Mais ativações</translation>
</message>
<message>
<source>Channel consensus</source>
<translation>Consenso entre canais</translation>
</message>
<message>
<source>a movement is where at least N channels are active together, if its duration is within limits</source>
<translation>há movimento onde pelo menos N canais estão ativos juntos, se a duração estiver dentro dos limites</translation>
</message>
<message>
<source>Channels at once (N)</source>
<translation>Canais juntos (N)</translation>
</message>
<message>
<source>How many channels must be active together.</source>
<translation>Quantos canais devem estar ativos ao mesmo tempo.</translation>
</message>
<message>
<source>Longest movement</source>
<translation>Duração máxima</translation>
</message>
<message>
<source>Anything longer is dropped.</source>
<translation>O que for mais longo é descartado.</translation>
</message>
<message>
<source>Each channel by</source>
<translation>Cada canal por</translation>
</message>
<message>
<source>The method that finds each channel's activity.</source>
<translation>O método que localiza a atividade de cada canal.</translation>
</message>
<message>
<source>Double threshold</source>
<translation>Limiar duplo</translation>
</message>
<message>
<source>Extended double threshold (eDTA)</source>
<translation>Limiar duplo estendido (eDTA)</translation>
</message>
<message>
<source>Consensus asks for {asked} channels, but has only {count}, so it uses all.</source>
<translation>O consenso pede {asked} canais, mas só há {count}, então usa todos.</translation>
</message>
<message>
<source>a level is set from the quietest window, and runs above it are kept, joined and pruned by duration and by RMS</source>
<translation>um nível é definido pela janela mais quieta, e os trechos acima dele são mantidos, unidos e descartados por duração e por RMS</translation>
</message>
<message>
<source>Baseline length (Lb)</source>
<translation>Linha de base (Lb)</translation>
</message>
<message>
<source>The length of the window that is taken as rest.</source>
<translation>A duração da janela tomada como repouso.</translation>
</message>
<message>
<source>Baseline rank (K)</source>
<translation>Posição da base (K)</translation>
</message>
<message>
<source>1 takes the quietest window, 2 the next quietest, and so on.</source>
<translation>1 usa a janela mais quieta, 2 a seguinte, e assim por diante.</translation>
</message>
<message>
<source>Above rest by (Nsd)</source>
<translation>Acima do repouso (Nsd)</translation>
</message>
<message>
<source>How many standard deviations above the mean of rest.</source>
<translation>Quantos desvios-padrão acima da média do repouso.</translation>
</message>
<message>
<source>On for at least (Ton)</source>
<translation>Ativo ao menos (Ton)</translation>
</message>
<message>
<source>Shorter runs above the level are ignored.</source>
<translation>Trechos mais curtos acima do nível são ignorados.</translation>
</message>
<message>
<source>Join gaps under (Toff)</source>
<translation>Unir pausas até (Toff)</translation>
</message>
<message>
<source>Runs closer together than this become one.</source>
<translation>Trechos mais próximos do que isso viram um só.</translation>
</message>
<message>
<source>Shortest burst (Ts)</source>
<translation>Duração mínima (Ts)</translation>
</message>
<message>
<source>Anything briefer is dropped.</source>
<translation>O que for mais breve é descartado.</translation>
</message>
<message>
<source>Drop outliers beyond (Nnt)</source>
<translation>Descartar além de (Nnt)</translation>
</message>
<message>
<source>A burst whose RMS is this far from the mean of all is dropped.</source>
<translation>Uma ativação cujo RMS esteja tão longe da média de todas é descartada.</translation>
</message>
<message>
<source>Lastly join under (Tj)</source>
<translation>Por fim, unir até (Tj)</translation>
</message>
<message>
<source>Joins the parts of one movement; 0 joins nothing.</source>
<translation>Une as partes de um movimento; 0 não une nada.</translation>
</message>
<message>
<source>Above rest by (k)</source>
<translation>Acima do repouso (k)</translation>
</message>
<message>
<source>How long that rest lasts. With 0, the quietest stretches are used.</source>
<translation>Quanto dura esse repouso. Com 0, usam-se os trechos mais quietos.</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>The threshold in the unit of the envelope.</source>
<translation>O limiar na unidade da envoltória.</translation>
</message>
<message>
<source>Single threshold</source>
<translation>Limiar simples</translation>
</message>
<message>
<source>a burst lasts while the envelope is above a level</source>
<translation>a ativação dura enquanto a envoltória está acima de um nível</translation>
</message>
<message>
<source>the envelope must be above a level for r of m successive samples</source>
<translation>a envoltória deve estar acima de um nível em r de m amostras sucessivas</translation>
</message>
<message>
<source>Look at (m)</source>
<translation>Observar (m)</translation>
</message>
<message>
<source>The length of the stretch in which the level must hold.</source>
<translation>A duração do trecho em que o nível deve se manter.</translation>
</message>
<message>
<source>Must hold for (r/m)</source>
<translation>Manter por (r/m)</translation>
</message>
<message>
<source>The share of that stretch that must be above the level.</source>
<translation>A fração desse trecho que deve estar acima do nível.</translation>
</message>
<message>
<source>%</source>
<translation>%</translation>
</message>
<message>
<source>Segment length (l)</source>
<translation>Segmento (l)</translation>
</message>
<message>
<source>Every segment is this long, and peaks are at least this far apart.</source>
<translation>Todo segmento tem essa duração, e os picos têm pelo menos essa distância entre si.</translation>
</message>
<message>
<source>Iterative peaks (MTD1)</source>
<translation>Picos iterativos (MTD1)</translation>
</message>
<message>
<source>a level is lowered until the expected number of peaks is above it, and the channels' peaks are clustered</source>
<translation>um nível é reduzido até que o número esperado de picos fique acima dele, e os picos dos canais são agrupados</translation>
</message>
<message>
<source>Expected movements</source>
<translation>Movimentos esperados</translation>
</message>
<message>
<source>The search stops at this many. With 0 it goes down to the floor.</source>
<translation>A busca para nessa quantidade. Com 0, desce até o piso.</translation>
</message>
<message>
<source>Lower by factor (q)</source>
<translation>Fator de redução (q)</translation>
</message>
<message>
<source>The level is multiplied by this at each step.</source>
<translation>O nível é multiplicado por esse valor a cada passo.</translation>
</message>
<message>
<source>Floor</source>
<translation>Piso</translation>
</message>
<message>
<source>The lowest level that is tried, as a share of the maximum.</source>
<translation>O menor nível testado, como fração do máximo.</translation>
</message>
<message>
<source>One-pass peaks (MTD2)</source>
<translation>Picos em uma passada (MTD2)</translation>
</message>
<message>
<source>a level is set from each channel's mean and maximum, and the peaks above it are clustered</source>
<translation>um nível é definido pela média e pelo máximo de cada canal, e os picos acima dele são agrupados</translation>
</message>
<message>
<source>Average over</source>
<translation>Média em</translation>
</message>
<message>
<source>The rectified signal is averaged over this long.</source>
<translation>A média do sinal retificado é feita nessa duração.</translation>
</message>
<message>
<source>Peaky above (A)</source>
<translation>Pico alto acima de (A)</translation>
</message>
<message>
<source>A maximum over this many times the mean makes the level follow the mean.</source>
<translation>Um máximo acima dessas vezes a média faz o nível seguir a média.</translation>
</message>
<message>
<source>Times the mean (B)</source>
<translation>Vezes a média (B)</translation>
</message>
<message>
<source>The level for a peaky channel.</source>
<translation>O nível para um canal de picos altos.</translation>
</message>
<message>
<source>Maximum over (C)</source>
<translation>Máximo sobre (C)</translation>
</message>
<message>
<source>The level for any other channel.</source>
<translation>O nível para qualquer outro canal.</translation>
</message>
<message>
<source>Pseudo-adaptive threshold (TPA)</source>
<translation>Limiar pseudoadaptativo (TPA)</translation>
</message>
<message>
<source>the envelope is scanned at a level, and again at twice and three times that level where a burst is too short</source>
<translation>a envoltória é percorrida em um nível, e de novo no dobro e no triplo desse nível onde uma ativação é curta demais</translation>
</message>
<message>
<source>Slope and variation (MTD3)</source>
<translation>Inclinação e variação (MTD3)</translation>
</message>
<message>
<source>a segment begins where the summed channels rise steeply, and ends where they stop varying</source>
<translation>um segmento começa onde a soma dos canais sobe bruscamente, e termina onde ela para de variar</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Suavização</translation>
</message>
<message>
<source>The sum is averaged over this long.</source>
<translation>A média da soma é feita nessa duração.</translation>
</message>
<message>
<source>Window (W)</source>
<translation>Janela (W)</translation>
</message>
<message>
<source>The stretch over which slope and variation are taken.</source>
<translation>O trecho em que se medem a inclinação e a variação.</translation>
</message>
<message>
<source>Starting slope (B)</source>
<translation>Inclinação inicial (B)</translation>
</message>
<message>
<source>The rise that starts a segment, as a share of the sum's maximum per second.</source>
<translation>A subida que inicia um segmento, como fração do máximo da soma por segundo.</translation>
</message>
<message>
<source>%/s</source>
<translation>%/s</translation>
</message>
<message>
<source>Ending variation (C)</source>
<translation>Variação final (C)</translation>
</message>
<message>
<source>The total variation that ends a segment, against that of the quietest tenth of the windows.</source>
<translation>A variação total que encerra um segmento, em relação à do décimo mais quieto das janelas.</translation>
</message>
<message>
<source>×</source>
<translation>×</translation>
</message>
<message>
<source>Quiet window (MTD4)</source>
<translation>Janela quieta (MTD4)</translation>
</message>
<message>
<source>a segment lies between two windows in which the summed channels, low-passed at 20 Hz, stay below a level</source>
<translation>um segmento fica entre duas janelas em que a soma dos canais, com passa-baixa de 20 Hz, permanece abaixo de um nível</translation>
</message>
<message>
<source>Level (T)</source>
<translation>Nível (T)</translation>
</message>
<message>
<source>The threshold as a share of the sum's maximum.</source>
<translation>O limiar como fração do máximo da soma.</translation>
</message>
<message>
<source>Quiet window (W)</source>
<translation>Janela quieta (W)</translation>
</message>
<message>
<source>How long the sum must stay below the level.</source>
<translation>Por quanto tempo a soma deve ficar abaixo do nível.</translation>
</message>
<message>
<source>Vote of FVM and TKE</source>
<translation>Votação de FVM e TKE</translation>
</message>
<message>
<source>the moving variance and the Teager-Kaiser energy each go through the pseudo-adaptive threshold, and a burst lasts while enough of the two find one</source>
<translation>a variância móvel e a energia de Teager-Kaiser passam cada uma pelo limiar pseudoadaptativo, e uma ativação dura enquanto tem os votos necessários</translation>
</message>
<message>
<source>Votes needed</source>
<translation>Votos necessários</translation>
</message>
<message>
<source>With 2, FVM and TKE must agree; with 1, either is enough.</source>
<translation>Com 2, FVM e TKE precisam concordar; com 1, basta um deles.</translation>
</message>
<message>
<source>General</source>
<translation>Geral</translation>
</message>
<message>
<source>Suits most recordings, with nothing to set.</source>
<translation>Serve para a maioria dos registros, sem nada a ajustar.</translation>
</message>
<message>
<source>Gait</source>
<translation>Marcha</translation>
</message>
<message>
<source>Keeps the short bursts of a stride apart, and filters heel-strike shocks harder.</source>
<translation>Mantém separadas as ativações curtas de uma passada, e filtra mais os impactos do calcanhar.</translation>
</message>
<message>
<source>Repeated lifts</source>
<translation>Repetições com carga</translation>
</message>
<message>
<source>One burst for each repetition, through a brief dip; twitches are ignored.</source>
<translation>Uma ativação por repetição, mesmo com uma breve queda; espasmos são ignorados.</translation>
</message>
<message>
<source>Sustained hold</source>
<translation>Contração sustentada</translation>
</message>
<message>
<source>One long burst, through pauses of up to a second.</source>
<translation>Uma ativação longa, mesmo com pausas de até um segundo.</translation>
</message>
<message>
<source>Reaction time</source>
<translation>Tempo de reação</translation>
</message>
<message>
<source>Counts even brief, faint bursts, since the first sign of a response matters.</source>
<translation>Conta até ativações breves e fracas, pois o primeiro sinal de resposta é o que importa.</translation>
</message>
<message>
<source>Method's defaults</source>
<translation>Padrões do método</translation>
</message>
<message>
<source>This method with the values that suit most real recordings.</source>
<translation>Este método com os valores que servem à maioria dos registros reais.</translation>
</message>
<message>
<source>As published</source>
<translation>Como publicado</translation>
</message>
<message>
<source>The values that the authors give for this method and envelope. They often break real contractions apart.</source>
<translation>Os valores que os autores dão para este método e esta envoltória. Eles costumam fragmentar contrações reais.</translation>
</message>
<message>
<source>{name} makes its own envelope.</source>
<translation>{name} faz sua própria envoltória.</translation>
</message>
<message>
<source>There is no method "{name}". Choose one of {methods}; or CONDITIONER+METHOD, with one of {conditioners}.</source>
<translation>Não existe o método "{name}". Escolha entre {methods}; ou CONDICIONADOR+MÉTODO, com um de {conditioners}.</translation>
</message>
<message>
<source>{name} has no published values. These methods have: {methods}.</source>
<translation>{name} não tem valores publicados. Estes métodos têm: {methods}.</translation>
</message>
<message>
<source>Between rest and activity</source>
<translation>Entre repouso e atividade</translation>
</message>
<message>
<source>Rest mean + k SD</source>
<translation>Média do repouso + k DP</translation>
</message>
<message>
<source>Share of the maximum</source>
<translation>Fração do máximo</translation>
</message>
<message>
<source>A value I give</source>
<translation>Um valor meu</translation>
</message>
<message>
<source>Window</source>
<translation>Janela</translation>
</message>
<message>
<source>A longer window gives a smoother envelope and blurs edges more.</source>
<translation>Uma janela maior dá uma envoltória mais suave e borra mais as bordas.</translation>
</message>
<message>
<source>The low-pass corner. A lower one gives a smoother envelope.</source>
<translation>O corte do passa-baixa. Um valor menor dá uma envoltória mais suave.</translation>
</message>
<message>
<source>Bridge gaps under</source>
<translation>Unir pausas até</translation>
</message>
<message>
<source>Bursts closer together than this become one.</source>
<translation>Ativações mais próximas do que isso viram uma só.</translation>
</message>
<message>
<source>Shortest burst</source>
<translation>Duração mínima</translation>
</message>
<message>
<source>Drop fragments under</source>
<translation>Fragmentos até</translation>
</message>
<message>
<source>Anything briefer than this share of the typical burst, and than 400 ms, is dropped.</source>
<translation>O que for mais breve que esta fração da ativação típica, e que 400 ms, é descartado.</translation>
</message>
<message>
<source>Level</source>
<translation>Nível</translation>
</message>
<message>
<source>How the threshold is chosen for each channel.</source>
<translation>Como o limiar é escolhido para cada canal.</translation>
</message>
<message>
<source>Position</source>
<translation>Posição</translation>
</message>
<message>
<source>0 is the top of rest and 100 is typical activity, on a ratio scale.</source>
<translation>0 é o topo do repouso e 100 é a atividade típica, em escala de razão.</translation>
</message>
<message>
<source>Share</source>
<translation>Fração</translation>
</message>
<message>
<source>The threshold as a share of the envelope's maximum.</source>
<translation>O limiar como fração do máximo da envoltória.</translation>
</message>
<message>
<source>Cannot open {name}. {cause}</source>
<translation>Não foi possível abrir {name}. {cause}</translation>
</message>
<message>
<source>"{name}" is not one of: {names}</source>
<translation>"{name}" não está entre: {names}</translation>
</message>
<message>
<source>{key} must be one of {words}, not "{value}".</source>
<translation>{key} deve ser um de {words}, e não "{value}".</translation>
</message>
<message>
<source>{name} has no parameter "{key}". It has: {known}</source>
<translation>{name} não tem o parâmetro "{key}". Tem: {known}</translation>
</message>
<message>
<source>{key} must be a number from {low:g} to {high:g}, not "{value}".</source>
<translation>{key} deve ser um número de {low:g} a {high:g}, e não "{value}".</translation>
</message>
<message>
<source>{key} must be a whole number.</source>
<translation>{key} deve ser um número inteiro.</translation>
</message>
<message>
<source>0.5</source>
<translation>0,5</translation>
</message>
<message>
<source>the file's events</source>
<translation>eventos do arquivo</translation>
</message>
<message>
<source>force plates</source>
<translation>plataformas de força</translation>
</message>
<message>
<source>foot switches</source>
<translation>sensores de contato dos pés</translation>
</message>
<message>
<source>foot markers</source>
<translation>marcadores dos pés</translation>
</message>
<message>
<source>your marks</source>
<translation>suas marcações</translation>
</message>
<message>
<source>Left and right are the other way round in the {name}, which are not used.</source>
<translation>Esquerda e direita estão trocadas em uma fonte, que não é usada: {name}.</translation>
</message>
<message>
<source>Events that name no leg are passed over, at {times} s.</source>
<translation>Eventos que não indicam a perna são ignorados, em {times} s.</translation>
</message>
<message>
<source>A heel marker drops out as its foot lands, at {times} s.</source>
<translation>Um marcador do calcanhar some quando o pé toca o solo, em {times} s.</translation>
</message>
<message>
<source>A foot has no heel marker, so its contacts are taken from the ankle's.</source>
<translation>Um pé não tem marcador no calcanhar, então seus contatos vêm do marcador do tornozelo.</translation>
</message>
<message>
<source>A foot has only a toe marker, which does not show when the heel lands.</source>
<translation>Um pé só tem marcador no antepé, que não mostra quando o calcanhar toca o solo.</translation>
</message>
<message>
<source>A step lands across two force plates, at {times} s.</source>
<translation>Um passo cai sobre duas plataformas de força, em {times} s.</translation>
</message>
<message>
<source>Both feet are on force plate {name}, at {times} s.</source>
<translation>Os dois pés estão na plataforma de força {name}, em {times} s.</translation>
</message>
<message>
<source>A step is only partly on force plate {name}, at {times} s.</source>
<translation>Um passo está só em parte na plataforma de força {name}, em {times} s.</translation>
</message>
<message>
<source>No markers show which foot is on force plate {name}, at {times} s.</source>
<translation>Nenhum marcador mostra qual pé está na plataforma de força {name}, em {times} s.</translation>
</message>
<message>
<source>The foot switches do not say whose they are. Put left or right in their names.</source>
<translation>Os sensores de contato não indicam de qual pé são. Ponha esquerdo ou direito nos seus nomes.</translation>
</message>
<message>
<source>"{name}" does not switch on and off as a foot would make it.</source>
<translation>"{name}" não liga e desliga como faria sob um pé.</translation>
</message>
<message>
<source>"{name}" is under the toes only, so it does not show when the heel lands.</source>
<translation>"{name}" fica só sob o antepé, então não mostra quando o calcanhar toca o solo.</translation>
</message>
<message>
<source>"{name}" is taken to be high while the foot is down. Check a contact.</source>
<translation>Supõe-se que "{name}" fique alto com o pé no solo. Confira um contato.</translation>
</message>
<message>
<source>"{name}" is taken to be low while the foot is down. Check a contact.</source>
<translation>Supõe-se que "{name}" fique baixo com o pé no solo. Confira um contato.</translation>
</message>
<message>
<source>too long: a contact is missing, or the walk pauses</source>
<translation>longa demais: falta um contato, ou a marcha faz uma pausa</translation>
</message>
<message>
<source>too short to be a stride</source>
<translation>curta demais para ser uma passada</translation>
</message>
<message>
<source>its events are out of order</source>
<translation>seus eventos estão fora de ordem</translation>
</message>
<message>
<source>a marker drops out at a contact</source>
<translation>um marcador some em um contato</translation>
</message>
<message>
<source>the walk turns</source>
<translation>a marcha muda de direção</translation>
</message>
<message>
<source>rejected in the review</source>
<translation>rejeitada na revisão</translation>
</message>
<message>
<source>The usual timing must be in per cent, from 0 to 100.</source>
<translation>O padrão habitual deve estar em porcentagem, de 0 a 100.</translation>
</message>
<message>
<source>adults, from Vicon Clinical Manager</source>
<translation>adultos, segundo o Vicon Clinical Manager</translation>
</message>
<message>
<source>Give a column for each of the {count} channels.</source>
<translation>Forneça uma coluna para cada um dos {count} canais.</translation>
</message>
<message>
<source>Live detection needs a sampling rate from 100 Hz to 1 MHz.</source>
<translation>A detecção ao vivo precisa de uma taxa de amostragem de 100 Hz a 1 MHz.</translation>
</message>
<message>
<source>There must be at least one channel.</source>
<translation>É preciso haver pelo menos um canal.</translation>
</message>
<message>
<source>Signal</source>
<translation>Sinal</translation>
</message>
<message>
<source>Noise at rest</source>
<translation>Ruído em repouso</translation>
</message>
<message>
<source>Clipping</source>
<translation>Saturação</translation>
</message>
<message>
<source>Keep the muscle relaxed for a few seconds.</source>
<translation>Mantenha o músculo relaxado por alguns segundos.</translation>
</message>
<message>
<source>No samples arrive. Check the cable and the battery.</source>
<translation>Não chegam amostras. Verifique o cabo e a bateria.</translation>
</message>
<message>
<source>Flat</source>
<translation>Constante</translation>
</message>
<message>
<source>The signal does not change. Check that the lead is plugged in and switched on.</source>
<translation>O sinal não varia. Verifique se o sensor está conectado e ligado.</translation>
</message>
<message>
<source>This is judged only on a raw signal, sampled at 200 Hz or more.</source>
<translation>Isto só é avaliado em um sinal bruto, amostrado a 200 Hz ou mais.</translation>
</message>
<message>
<source>The signal is smooth, as an envelope is, so this cannot be judged. If it should be raw EMG, check the electrodes.</source>
<translation>O sinal é suave, como uma envoltória, então isto não pode ser avaliado. Se deveria ser EMG bruto, verifique os eletrodos.</translation>
</message>
<message>
<source>Waiting for rest. If the muscle is relaxed already, check the electrodes.</source>
<translation>Aguardando o repouso. Se o músculo já está relaxado, verifique os eletrodos.</translation>
</message>
<message>
<source>Waiting</source>
<translation>Aguardando</translation>
</message>
<message>
<source>There is no signal to judge.</source>
<translation>Não há sinal para avaliar.</translation>
</message>
<message>
<source>Present</source>
<translation>Presente</translation>
</message>
<message>
<source>The signal arrives.</source>
<translation>O sinal está chegando.</translation>
</message>
<message>
<source>The signal is missing or flat for {percent:.0f}% of the time. Check the lead, and bring a wireless sensor closer.</source>
<translation>O sinal está ausente ou constante em {percent:.0f}% do tempo. Verifique o cabo e, se o sensor for sem fio, aproxime-o.</translation>
</message>
<message>
<source>Drops out</source>
<translation>Com falhas</translation>
</message>
<message>
<source>No peaks are cut off. Ask for a strong contraction to be sure.</source>
<translation>Nenhum pico está cortado. Peça uma contração forte para ter certeza.</translation>
</message>
<message>
<source>Not seen</source>
<translation>Não vista</translation>
</message>
<message>
<source>The amplifier reaches its limit. Lower the gain, and check the reference electrode.</source>
<translation>O amplificador atinge seu limite. Reduza o ganho e verifique o eletrodo de referência.</translation>
</message>
<message>
<source>Clipped</source>
<translation>Saturado</translation>
</message>
<message>
<source>The unit is unknown, so the noise cannot be judged. Ask for a contraction: it should stand well clear of rest.</source>
<translation>A unidade é desconhecida, então o ruído não pode ser avaliado. Peça uma contração: ela deve se destacar bem do repouso.</translation>
</message>
<message>
<source>No electrode is this quiet. Check the unit that the amplifier's program states.</source>
<translation>Nenhum eletrodo tem tão pouco ruído. Verifique a unidade informada pelo programa do amplificador.</translation>
</message>
<message>
<source>The signal is quiet at rest.</source>
<translation>O sinal tem pouco ruído em repouso.</translation>
</message>
<message>
<source>The signal is noisy at rest. Let the muscle relax; if it stays so, clean the skin and put on new electrodes.</source>
<translation>O sinal está ruidoso em repouso. Deixe o músculo relaxar; se continuar assim, limpe a pele e coloque eletrodos novos.</translation>
</message>
<message>
<source>There is no hum to speak of.</source>
<translation>Não há ruído da rede relevante.</translation>
</message>
<message>
<source>The signal picks up {figure:g} Hz hum. Check the reference electrode, move away from mains cables, and unplug the computer's charger.</source>
<translation>O sinal capta ruído da rede de {figure:g} Hz. Verifique o eletrodo de referência, afaste-se dos cabos de energia e desconecte o carregador do computador.</translation>
</message>
<message>
<source>{name} reached the amplifier's limit. Lower the gain, and check the electrodes.</source>
<translation>{name} atingiu o limite do amplificador. Diminua o ganho e verifique os eletrodos.</translation>
</message>
<message>
<source>Signal clipped</source>
<translation>Sinal saturado</translation>
</message>
<message>
<source>{name} is smooth, as an envelope is. Use the sensor's raw output, or check the electrodes.</source>
<translation>O sinal de {name} é suave, como uma envoltória. Use a saída bruta do sensor ou verifique os eletrodos.</translation>
</message>
<message>
<source>Not raw EMG</source>
<translation>Não é EMG bruto</translation>
</message>
<message>
<source>{name} hardly rose above rest. Relax first, then tense harder. If it stays so, check the electrodes.</source>
<translation>{name} mal passou do repouso. Relaxe primeiro e depois contraia mais forte. Se continuar assim, verifique os eletrodos.</translation>
</message>
<message>
<source>Too close to rest</source>
<translation>Muito perto do repouso</translation>
</message>
<message>
<source>{name} at rest is over a third of its MVC. Relax it, or check the electrodes.</source>
<translation>{name} em repouso passa de um terço da sua CVM. Relaxe ou verifique os eletrodos.</translation>
</message>
<message>
<source>Not at rest</source>
<translation>Não está em repouso</translation>
</message>
<message>
<source>Push as hard as you can</source>
<translation>Faça o máximo de força</translation>
</message>
<message>
<source>Get ready</source>
<translation>Prepare-se</translation>
</message>
<message>
<source>Relax</source>
<translation>Relaxe</translation>
</message>
<message>
<source>Relax, and wait for the cue</source>
<translation>Relaxe e espere o estímulo</translation>
</message>
<message>
<source>Walk at a comfortable pace</source>
<translation>Caminhe em um ritmo confortável</translation>
</message>
<message>
<source>Frontalis</source>
<translation>Frontal</translation>
</message>
<message>
<source>Corrugator supercilii</source>
<translation>Corrugador do supercílio</translation>
</message>
<message>
<source>Orbicularis oculi</source>
<translation>Orbicular do olho</translation>
</message>
<message>
<source>Levator labii superioris</source>
<translation>Levantador do lábio superior</translation>
</message>
<message>
<source>Zygomaticus major</source>
<translation>Zigomático maior</translation>
</message>
<message>
<source>Buccinator</source>
<translation>Bucinador</translation>
</message>
<message>
<source>Orbicularis oris</source>
<translation>Orbicular da boca</translation>
</message>
<message>
<source>Depressor anguli oris</source>
<translation>Abaixador do ângulo da boca</translation>
</message>
<message>
<source>Mentalis</source>
<translation>Mentual</translation>
</message>
<message>
<source>Temporalis</source>
<translation>Temporal</translation>
</message>
<message>
<source>Masseter</source>
<translation>Masseter</translation>
</message>
<message>
<source>Suprahyoids</source>
<translation>Supra-hióideos</translation>
</message>
<message>
<source>Digastric</source>
<translation>Digástrico</translation>
</message>
<message>
<source>Infrahyoids</source>
<translation>Infra-hióideos</translation>
</message>
<message>
<source>Sternocleidomastoid</source>
<translation>Esternocleidomastóideo</translation>
</message>
<message>
<source>Scalenes</source>
<translation>Escalenos</translation>
</message>
<message>
<source>Splenius capitis</source>
<translation>Esplênio da cabeça</translation>
</message>
<message>
<source>Semispinalis capitis</source>
<translation>Semiespinal da cabeça</translation>
</message>
<message>
<source>Cervical erector spinae</source>
<translation>Eretor da espinha cervical</translation>
</message>
<message>
<source>Levator scapulae</source>
<translation>Levantador da escápula</translation>
</message>
<message>
<source>Trapezius</source>
<translation>Trapézio</translation>
</message>
<message>
<source>Upper trapezius</source>
<translation>Trapézio superior</translation>
</message>
<message>
<source>Middle trapezius</source>
<translation>Trapézio médio</translation>
</message>
<message>
<source>Lower trapezius</source>
<translation>Trapézio inferior</translation>
</message>
<message>
<source>Rhomboids</source>
<translation>Romboides</translation>
</message>
<message>
<source>Serratus anterior</source>
<translation>Serrátil anterior</translation>
</message>
<message>
<source>Pectoralis major</source>
<translation>Peitoral maior</translation>
</message>
<message>
<source>Latissimus dorsi</source>
<translation>Latíssimo do dorso</translation>
</message>
<message>
<source>Supraspinatus</source>
<translation>Supraespinal</translation>
</message>
<message>
<source>Infraspinatus</source>
<translation>Infraespinal</translation>
</message>
<message>
<source>Subscapularis</source>
<translation>Subescapular</translation>
</message>
<message>
<source>Teres major</source>
<translation>Redondo maior</translation>
</message>
<message>
<source>Teres minor</source>
<translation>Redondo menor</translation>
</message>
<message>
<source>Deltoid</source>
<translation>Deltoide</translation>
</message>
<message>
<source>Anterior deltoid</source>
<translation>Deltoide anterior</translation>
</message>
<message>
<source>Middle deltoid</source>
<translation>Deltoide médio</translation>
</message>
<message>
<source>Posterior deltoid</source>
<translation>Deltoide posterior</translation>
</message>
<message>
<source>Biceps brachii</source>
<translation>Bíceps braquial</translation>
</message>
<message>
<source>Brachialis</source>
<translation>Braquial</translation>
</message>
<message>
<source>Triceps brachii</source>
<translation>Tríceps braquial</translation>
</message>
<message>
<source>Triceps brachii long head</source>
<translation>Tríceps braquial, cabeça longa</translation>
</message>
<message>
<source>Triceps brachii lateral head</source>
<translation>Tríceps braquial, cabeça lateral</translation>
</message>
<message>
<source>Triceps brachii medial head</source>
<translation>Tríceps braquial, cabeça medial</translation>
</message>
<message>
<source>Anconeus</source>
<translation>Ancôneo</translation>
</message>
<message>
<source>Brachioradialis</source>
<translation>Braquiorradial</translation>
</message>
<message>
<source>Pronator teres</source>
<translation>Pronador redondo</translation>
</message>
<message>
<source>Supinator</source>
<translation>Supinador</translation>
</message>
<message>
<source>Forearm flexors</source>
<translation>Flexores do antebraço</translation>
</message>
<message>
<source>Flexor carpi radialis</source>
<translation>Flexor radial do carpo</translation>
</message>
<message>
<source>Palmaris longus</source>
<translation>Palmar longo</translation>
</message>
<message>
<source>Flexor carpi ulnaris</source>
<translation>Flexor ulnar do carpo</translation>
</message>
<message>
<source>Flexor digitorum superficialis</source>
<translation>Flexor superficial dos dedos</translation>
</message>
<message>
<source>Flexor digitorum profundus</source>
<translation>Flexor profundo dos dedos</translation>
</message>
<message>
<source>Flexor pollicis longus</source>
<translation>Flexor longo do polegar</translation>
</message>
<message>
<source>Forearm extensors</source>
<translation>Extensores do antebraço</translation>
</message>
<message>
<source>Extensor carpi radialis</source>
<translation>Extensor radial do carpo</translation>
</message>
<message>
<source>Extensor carpi ulnaris</source>
<translation>Extensor ulnar do carpo</translation>
</message>
<message>
<source>Extensor digitorum</source>
<translation>Extensor dos dedos</translation>
</message>
<message>
<source>Abductor pollicis longus</source>
<translation>Abdutor longo do polegar</translation>
</message>
<message>
<source>Abductor pollicis brevis</source>
<translation>Abdutor curto do polegar</translation>
</message>
<message>
<source>Flexor pollicis brevis</source>
<translation>Flexor curto do polegar</translation>
</message>
<message>
<source>Opponens pollicis</source>
<translation>Oponente do polegar</translation>
</message>
<message>
<source>Adductor pollicis</source>
<translation>Adutor do polegar</translation>
</message>
<message>
<source>First dorsal interosseous</source>
<translation>Primeiro interósseo dorsal</translation>
</message>
<message>
<source>Abductor digiti minimi</source>
<translation>Abdutor do dedo mínimo</translation>
</message>
<message>
<source>Intercostals</source>
<translation>Intercostais</translation>
</message>
<message>
<source>Diaphragm</source>
<translation>Diafragma</translation>
</message>
<message>
<source>Rectus abdominis</source>
<translation>Reto abdominal</translation>
</message>
<message>
<source>External oblique</source>
<translation>Oblíquo externo</translation>
</message>
<message>
<source>Internal oblique</source>
<translation>Oblíquo interno</translation>
</message>
<message>
<source>Transversus abdominis</source>
<translation>Transverso do abdome</translation>
</message>
<message>
<source>Erector spinae</source>
<translation>Eretor da espinha</translation>
</message>
<message>
<source>Longissimus</source>
<translation>Longuíssimo</translation>
</message>
<message>
<source>Iliocostalis</source>
<translation>Iliocostal</translation>
</message>
<message>
<source>Multifidus</source>
<translation>Multífido</translation>
</message>
<message>
<source>Quadratus lumborum</source>
<translation>Quadrado lombar</translation>
</message>
<message>
<source>Pelvic floor</source>
<translation>Assoalho pélvico</translation>
</message>
<message>
<source>Levator ani</source>
<translation>Levantador do ânus</translation>
</message>
<message>
<source>Bulbospongiosus</source>
<translation>Bulboesponjoso</translation>
</message>
<message>
<source>External anal sphincter</source>
<translation>Esfíncter externo do ânus</translation>
</message>
<message>
<source>Gluteus maximus</source>
<translation>Glúteo máximo</translation>
</message>
<message>
<source>Gluteus medius</source>
<translation>Glúteo médio</translation>
</message>
<message>
<source>Tensor fasciae latae</source>
<translation>Tensor da fáscia lata</translation>
</message>
<message>
<source>Iliopsoas</source>
<translation>Iliopsoas</translation>
</message>
<message>
<source>Sartorius</source>
<translation>Sartório</translation>
</message>
<message>
<source>Hip adductors</source>
<translation>Adutores do quadril</translation>
</message>
<message>
<source>Adductor longus</source>
<translation>Adutor longo</translation>
</message>
<message>
<source>Adductor magnus</source>
<translation>Adutor magno</translation>
</message>
<message>
<source>Gracilis</source>
<translation>Grácil</translation>
</message>
<message>
<source>Quadriceps</source>
<translation>Quadríceps</translation>
</message>
<message>
<source>Rectus femoris</source>
<translation>Reto femoral</translation>
</message>
<message>
<source>Vasti</source>
<translation>Vastos</translation>
</message>
<message>
<source>Vastus lateralis</source>
<translation>Vasto lateral</translation>
</message>
<message>
<source>Vastus intermedius</source>
<translation>Vasto intermédio</translation>
</message>
<message>
<source>Vastus medialis</source>
<translation>Vasto medial</translation>
</message>
<message>
<source>Hamstrings</source>
<translation>Isquiotibiais</translation>
</message>
<message>
<source>Medial hamstrings</source>
<translation>Isquiotibiais mediais</translation>
</message>
<message>
<source>Semitendinosus</source>
<translation>Semitendíneo</translation>
</message>
<message>
<source>Semimembranosus</source>
<translation>Semimembranáceo</translation>
</message>
<message>
<source>Biceps femoris</source>
<translation>Bíceps femoral</translation>
</message>
<message>
<source>Tibialis anterior</source>
<translation>Tibial anterior</translation>
</message>
<message>
<source>Extensor digitorum longus</source>
<translation>Extensor longo dos dedos</translation>
</message>
<message>
<source>Extensor hallucis longus</source>
<translation>Extensor longo do hálux</translation>
</message>
<message>
<source>Peronei</source>
<translation>Fibulares</translation>
</message>
<message>
<source>Peroneus longus</source>
<translation>Fibular longo</translation>
</message>
<message>
<source>Peroneus brevis</source>
<translation>Fibular curto</translation>
</message>
<message>
<source>Triceps surae</source>
<translation>Tríceps sural</translation>
</message>
<message>
<source>Gastrocnemius</source>
<translation>Gastrocnêmio</translation>
</message>
<message>
<source>Gastrocnemius medialis</source>
<translation>Gastrocnêmio medial</translation>
</message>
<message>
<source>Gastrocnemius lateralis</source>
<translation>Gastrocnêmio lateral</translation>
</message>
<message>
<source>Soleus</source>
<translation>Sóleo</translation>
</message>
<message>
<source>Tibialis posterior</source>
<translation>Tibial posterior</translation>
</message>
<message>
<source>Flexor digitorum longus</source>
<translation>Flexor longo dos dedos</translation>
</message>
<message>
<source>Flexor hallucis longus</source>
<translation>Flexor longo do hálux</translation>
</message>
<message>
<source>Extensor digitorum brevis</source>
<translation>Extensor curto dos dedos</translation>
</message>
<message>
<source>Flexor digitorum brevis</source>
<translation>Flexor curto dos dedos</translation>
</message>
<message>
<source>Abductor hallucis</source>
<translation>Abdutor do hálux</translation>
</message>
<message>
<source>Not to be trusted</source>
<translation>Não confiável</translation>
</message>
<message>
<source>Both alike</source>
<translation>Ambos iguais</translation>
</message>
<message>
<source>Visit</source>
<translation>Consulta</translation>
</message>
<message>
<source>Days since {day}</source>
<translation>Dias desde {day}</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razão</translation>
</message>
<message>
<source>Count</source>
<translation>Quantidade</translation>
</message>
<message>
<source>Toe-off</source>
<translation>Retirada do pé</translation>
</message>
<message>
<source>When each muscle is on: this visit over the earlier ones</source>
<translation>Quando cada músculo está ativo: esta consulta sobre as anteriores</translation>
</message>
<message>
<source>% of the stride, from contact</source>
<translation>% da passada, desde o contato</translation>
</message>
<message>
<source>Simulated recordings are left out.</source>
<translation>Os registros simulados ficam de fora.</translation>
</message>
<message>
<source>These results are of simulated data.</source>
<translation>Estes resultados são de dados simulados.</translation>
</message>
<message>
<source>No visit has a result of this task yet.</source>
<translation>Nenhuma consulta tem ainda um resultado desta tarefa.</translation>
</message>
<message>
<source>Measure</source>
<translation>Medida</translation>
</message>
<message>
<source>Change</source>
<translation>Variação</translation>
</message>
<message>
<source>This is the first visit with this task, so there is nothing to compare yet.</source>
<translation>Esta é a primeira consulta com esta tarefa; ainda não há o que comparar.</translation>
</message>
<message>
<source>{measure} is {after}, as it was on {day}.</source>
<translation>{measure} é {after}, como em {day}.</translation>
</message>
<message>
<source>{measure} went from {before} to {after} since {day}.</source>
<translation>{measure} passou de {before} para {after} desde {day}.</translation>
</message>
<message>
<source>No measure of the latest visit can be compared with an earlier one.</source>
<translation>Nenhuma medida da última consulta pode ser comparada com uma anterior.</translation>
</message>
<message>
<source>With one repeat at a visit, a change cannot be told from chance.</source>
<translation>Com uma só repetição em uma consulta, não se distingue mudança de acaso.</translation>
</message>
<message>
<source>No measure changed by more than its repeats differ.</source>
<translation>Nenhuma medida mudou mais do que suas repetições diferem entre si.</translation>
</message>
<message>
<source>Measures that changed by more than their repeats differ: {count} of {all}.</source>
<translation>Medidas que mudaram mais do que suas repetições diferem entre si: {count} de {all}.</translation>
</message>
<message>
<source>Visits with another reference or unit are not compared: {measures}.</source>
<translation>Consultas com outra referência ou unidade não são comparadas: {measures}.</translation>
</message>
<message>
<source>The signal was cleaned differently on {day} ({then}) than on {latest} ({now}), which can change the numbers.</source>
<translation>A limpeza do sinal em {day} ({then}) foi diferente da de {latest} ({now}), o que pode alterar os números.</translation>
</message>
<message>
<source>The range of the repeats is in brackets.</source>
<translation>A faixa das repetições está entre parênteses.</translation>
</message>
<message>
<source>▲ and ▼ mark a change larger than that range at both visits.</source>
<translation>▲ e ▼ marcam uma mudança maior que essa faixa nas duas consultas.</translation>
</message>
<message>
<source>Several recordings of one visit are averaged.</source>
<translation>Usa-se a média dos registros de uma mesma consulta.</translation>
</message>
<message>
<source>Counts and seconds are added up.</source>
<translation>Contagens e segundos são somados.</translation>
</message>
<message>
<source>Amplitudes change with electrode place and skin, so visits compare only roughly.</source>
<translation>As amplitudes variam com a posição dos eletrodos e a pele; a comparação entre consultas é apenas aproximada.</translation>
</message>
<message>
<source>The slope of median frequency repeats only moderately from day to day.</source>
<translation>A inclinação da frequência mediana se repete só moderadamente de um dia para outro.</translation>
</message>
<message>
<source>Nobody has checked the phases of: {days}.</source>
<translation>Ninguém conferiu as fases de: {days}.</translation>
</message>
<message>
<source>In time</source>
<translation>No tempo</translation>
</message>
<message>
<source>Most doubtful first</source>
<translation>Mais duvidosas primeiro</translation>
</message>
<message>
<source>Longest first</source>
<translation>Mais longas primeiro</translation>
</message>
<message>
<source>Latest onset first</source>
<translation>Início mais tardio primeiro</translation>
</message>
<message>
<source>Shuffled, for blind rating</source>
<translation>Embaralhadas, para avaliação cega</translation>
</message>
<message>
<source>the earlier visit</source>
<translation>consulta anterior</translation>
</message>
<message>
<source>this visit</source>
<translation>esta consulta</translation>
</message>
<message>
<source>No visit on an earlier day has a result of this task.</source>
<translation>Nenhuma consulta de um dia anterior tem resultado desta tarefa.</translation>
</message>
<message>
<source>Progress over the visits</source>
<translation>Evolução ao longo das consultas</translation>
</message>
<message>
<source>No measure of {name} can be compared with this visit's.</source>
<translation>Nenhuma medida de {name} pode ser comparada com as desta consulta.</translation>
</message>
<message>
<source>Earlier visit</source>
<translation>Consulta anterior</translation>
</message>
<message>
<source>These are {count} of the {all} measures.</source>
<translation>Estas são {count} das {all} medidas.</translation>
</message>
<message>
<source>Details and every repeat</source>
<translation>Detalhes e cada repetição</translation>
</message>
<message>
<source>Signal and bursts</source>
<translation>Sinal e ativações</translation>
</message>
<message>
<source>Signal quality</source>
<translation>Qualidade do sinal</translation>
</message>
<message>
<source>Review</source>
<translation>Revisão</translation>
</message>
<message>
<source>Methods</source>
<translation>Métodos</translation>
</message>
<message>
<source>The task could not be measured. {cause}</source>
<translation>Não foi possível medir a tarefa. {cause}</translation>
</message>
<message>
<source>What was found</source>
<translation>O que foi encontrado</translation>
</message>
<message>
<source>Since the last visit</source>
<translation>Desde a última consulta</translation>
</message>
<message>
<source>How it was checked</source>
<translation>Como foi conferido</translation>
</message>
<message>
<source>No fault was found in the signal.</source>
<translation>Nenhuma falha foi encontrada no sinal.</translation>
</message>
<message>
<source>Task</source>
<translation>Tarefa</translation>
</message>
<message>
<source>Recording</source>
<translation>Registro</translation>
</message>
<message>
<source>none chosen</source>
<translation>nenhuma escolhida</translation>
</message>
<message>
<source>Surface EMG report: simulated data</source>
<translation>Relatório de EMG de superfície: dados simulados</translation>
</message>
<message>
<source>Surface EMG report</source>
<translation>Relatório de EMG de superfície</translation>
</message>
<message>
<source>EMG Studio measures; it does not diagnose. It is not a certified medical device.</source>
<translation>O EMG Studio mede; não diagnostica. Não é um dispositivo médico certificado.</translation>
</message>
<message>
<source>Report made</source>
<translation>Relatório gerado em</translation>
</message>
<message>
<source>Visits are compared by their task's result, and this recording has none.</source>
<translation>As consultas são comparadas pelo resultado da tarefa, e este registro não tem nenhum.</translation>
</message>
<message>
<source>No earlier visit was given to compare with.</source>
<translation>Nenhuma consulta anterior foi indicada para comparação.</translation>
</message>
<message>
<source>The earlier recording is of another task, so only its bursts are compared.</source>
<translation>O registro anterior é de outra tarefa, por isso só as ativações são comparadas.</translation>
</message>
<message>
<source>Faults in the signal: {faults}.</source>
<translation>Falhas no sinal: {faults}.</translation>
</message>
<message>
<source>{count} of the {all} muscles</source>
<translation>{count} dos {all} músculos</translation>
</message>
<message>
<source>Signal, bursts and phases</source>
<translation>Sinal, ativações e fases</translation>
</message>
<message>
<source>Where each MVC was measured (shaded)</source>
<translation>Onde cada CVM foi medida (em destaque)</translation>
</message>
<message>
<source>No fault was found in the muscles in view.</source>
<translation>Nenhuma falha foi encontrada nos músculos visíveis.</translation>
</message>
<message>
<source>Markers moved</source>
<translation>Marcadores movidos</translation>
</message>
<message>
<source>Bursts added</source>
<translation>Ativações adicionadas</translation>
</message>
<message>
<source>Bursts removed</source>
<translation>Ativações removidas</translation>
</message>
<message>
<source>Accepted as found</source>
<translation>Aceitas sem mudança</translation>
</message>
<message>
<source>Corrected alike, in one step</source>
<translation>Correções repetidas em lote</translation>
</message>
<message>
<source>No marker was corrected.</source>
<translation>Nenhum marcador foi corrigido.</translation>
</message>
<message>
<source>By</source>
<translation>Por</translation>
</message>
<message>
<source>Rejected bursts, and bursts that touch an excluded span, are left out. Frequencies are from Welch spectra of 256 ms.</source>
<translation>Ativações rejeitadas, e as que tocam um trecho descartado, ficam de fora. As frequências vêm de espectros de Welch de 256 ms.</translation>
</message>
<message>
<source>Read as</source>
<translation>Lido como</translation>
</message>
<message>
<source>Amplitudes in % are shares of: {references}.</source>
<translation>As amplitudes em % são frações de: {references}.</translation>
</message>
<message>
<source>This is a general description of the recording, not the result of a task.</source>
<translation>Esta é uma descrição geral do registro, e não o resultado de uma tarefa.</translation>
</message>
<message>
<source>Summary for each muscle</source>
<translation>Resumo por músculo</translation>
</message>
<message>
<source>No channel has a signal that can be relied on.</source>
<translation>Nenhum canal tem um sinal confiável.</translation>
</message>
<message>
<source>No burst of activity was found in {seconds} s.</source>
<translation>Nenhuma ativação foi encontrada em {seconds} s.</translation>
</message>
<message>
<source>Bursts of activity in {seconds} s: {count}, in {muscles}.</source>
<translation>Ativações em {seconds} s: {count}, em {muscles}.</translation>
</message>
<message>
<source>{count} muscles</source>
<translation>{count} músculos</translation>
</message>
<message>
<source>When each muscle is active</source>
<translation>Quando cada músculo está ativo</translation>
</message>
<message>
<source>Time (s)</source>
<translation>Tempo (s)</translation>
</message>
<message>
<source>Each muscle over the stride: mean ± SD, with toe-off upright</source>
<translation>Cada músculo ao longo da passada: média ± DP, com a retirada do pé na vertical</translation>
</message>
<message>
<source>Fatigue</source>
<translation>Fadiga</translation>
</message>
<message>
<source>Cycles</source>
<translation>Ciclos</translation>
</message>
<message>
<source>Left-right symmetry</source>
<translation>Simetria esquerda-direita</translation>
</message>
<message>
<source>Clinic</source>
<translation>Clínica</translation>
</message>
<message>
<source>Patient</source>
<translation>Paciente</translation>
</message>
<message>
<source>Record number</source>
<translation>Prontuário</translation>
</message>
<message>
<source>Date of the visit</source>
<translation>Data da consulta</translation>
</message>
<message>
<source>Clinician</source>
<translation>Profissional</translation>
</message>
<message>
<source>Comment</source>
<translation>Comentário</translation>
</message>
<message>
<source>not given</source>
<translation>não consta</translation>
</message>
<message>
<source>Code</source>
<translation>Código</translation>
</message>
<message>
<source>Year of birth</source>
<translation>Ano de nascimento</translation>
</message>
<message>
<source>Affected side</source>
<translation>Lado afetado</translation>
</message>
<message>
<source>{name} starts {delay:.0f} ms before “{cue}” (the median of {count} trials out of {marks}).</source>
<translation>{name} começa {delay:.0f} ms antes de “{cue}” (mediana de {count} das {marks} tentativas).</translation>
</message>
<message>
<source>{name} starts {delay:.0f} ms after “{cue}” (the median of {count} trials out of {marks}).</source>
<translation>{name} começa {delay:.0f} ms depois de “{cue}” (mediana de {count} das {marks} tentativas).</translation>
</message>
<message>
<source>Muscle</source>
<translation>Músculo</translation>
</message>
<message>
<source>Timed from</source>
<translation>A partir de</translation>
</message>
<message>
<source>Trials</source>
<translation>Tentativas</translation>
</message>
<message>
<source>Median (ms)</source>
<translation>Mediana (ms)</translation>
</message>
<message>
<source>Range (ms)</source>
<translation>Faixa (ms)</translation>
</message>
<message>
<source>{count} of {all}</source>
<translation>{count} de {all}</translation>
</message>
<message>
<source>Each delay is to the nearest onset within 1 s, and is negative if the muscle started first. A wireless sensor's own delay is not taken off.</source>
<translation>Cada atraso vai até o início mais próximo dentro de 1 s, e é negativo se o músculo começou antes. O atraso próprio de um sensor sem fio não é descontado.</translation>
</message>
<message>
<source>Onset delay (reaction time) in each trial</source>
<translation>Atraso do início (tempo de reação) em cada tentativa</translation>
</message>
<message>
<source>Delay (ms)</source>
<translation>Atraso (ms)</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>These onsets do not follow the marks regularly, and may be near them by chance.</source>
<translation>Estes inícios não acompanham as marcas com regularidade, e podem estar perto delas por acaso.</translation>
</message>
<message>
<source>Onsets near the recording's marks</source>
<translation>Inícios perto das marcas do registro</translation>
</message>
<message>
<source>A number in brackets is doubtful: a fault in the signal may spoil it.</source>
<translation>Um número entre parênteses é duvidoso: uma falha no sinal pode comprometê-lo.</translation>
</message>
<message>
<source>A number marked ? is doubtful: a fault in the signal may spoil it.</source>
<translation>Um número marcado com ? é duvidoso: uma falha no sinal pode comprometê-lo.</translation>
</message>
<message>
<source>The phases were only proposed by the program: nobody has checked them.</source>
<translation>As fases foram apenas propostas pelo programa: ninguém as conferiu.</translation>
</message>
<message>
<source>The phases are as marked in the recording.</source>
<translation>As fases são as marcadas no registro.</translation>
</message>
<message>
<source>The phases were accepted or corrected in the review.</source>
<translation>As fases foram aceitas ou corrigidas na revisão.</translation>
</message>
<message>
<source>The numbers rest on the phases, not on the bursts.</source>
<translation>Os números se baseiam nas fases, não nas ativações.</translation>
</message>
<message>
<source>The numbers rest on the bursts.</source>
<translation>Os números se baseiam nas ativações.</translation>
</message>
<message>
<source>Bursts</source>
<translation>Ativações</translation>
</message>
<message>
<source>Mean duration</source>
<translation>Duração média</translation>
</message>
<message>
<source>Active</source>
<translation>Ativo</translation>
</message>
<message>
<source>Mean amplitude (RMS)</source>
<translation>Amplitude média (RMS)</translation>
</message>
<message>
<source>Median frequency (MDF)</source>
<translation>Frequência mediana (MDF)</translation>
</message>
<message>
<source>no clear change</source>
<translation>sem mudança clara</translation>
</message>
<message>
<source>Earlier visit: {earlier}. This visit: {now}. Unless amplitudes are shares of a reference, a change in them may come from electrode placement.</source>
<translation>Consulta anterior: {earlier}. Esta consulta: {now}. Se as amplitudes não forem frações de uma referência, sua variação pode vir da posição dos eletrodos.</translation>
</message>
<message>
<source>Earlier → now</source>
<translation>Antes → agora</translation>
</message>
<message>
<source>Frequency trend (% a minute)</source>
<translation>Tendência da frequência (% por minuto)</translation>
</message>
<message>
<source>Earlier visit: {remark}</source>
<translation>Consulta anterior: {remark}</translation>
</message>
<message>
<source>Two visits side by side</source>
<translation>Duas consultas lado a lado</translation>
</message>
<message>
<source>± gives a 95% interval.</source>
<translation>± indica um intervalo de 95%.</translation>
</message>
<message>
<source>This visit</source>
<translation>Esta consulta</translation>
</message>
<message>
<source>Onsets (Bland-Altman)</source>
<translation>Inícios (Bland-Altman)</translation>
</message>
<message>
<source>Offsets (Bland-Altman)</source>
<translation>Fins (Bland-Altman)</translation>
</message>
<message>
<source>mean (bias)</source>
<translation>média (viés)</translation>
</message>
<message>
<source>95% limits (±1.96 SD)</source>
<translation>limites de 95% (±1,96 DP)</translation>
</message>
<message>
<source>Mean of the two times (s)</source>
<translation>Média dos dois tempos (s)</translation>
</message>
<message>
<source>B minus A (ms)</source>
<translation>B menos A (ms)</translation>
</message>
<message>
<source>Channel</source>
<translation>Canal</translation>
</message>
<message>
<source>Both</source>
<translation>Ambos</translation>
</message>
<message>
<source>Only A</source>
<translation>Só A</translation>
</message>
<message>
<source>Only B</source>
<translation>Só B</translation>
</message>
<message>
<source>Kappa</source>
<translation>Kappa</translation>
</message>
<message>
<source>Bursts marked by both: {both}; only by A: {a}; only by B: {b}. Disagreements to settle: {count}.</source>
<translation>Ativações marcadas por ambos: {both}; só por A: {a}; só por B: {b}. Divergências a resolver: {count}.</translation>
</message>
<message>
<source>A is {first}; B is {second}. Kappa is over samples. Markers within 25 ms count as agreeing.</source>
<translation>A é {first}; B é {second}. O kappa é por amostra. Marcadores a até 25 ms contam como concordantes.</translation>
</message>
<message>
<source>the selection</source>
<translation>a seleção</translation>
</message>
<message>
<source>{count} cycles</source>
<translation>{count} ciclos</translation>
</message>
<message>
<source>{count} bursts</source>
<translation>{count} ativações</translation>
</message>
<message>
<source>Co-contraction needs cycles, bursts or a selected span in which both muscles have signal.</source>
<translation>A cocontração precisa de ciclos, ativações ou um trecho selecionado em que os dois músculos tenham sinal.</translation>
</message>
<message>
<source>Falconer-Winter index</source>
<translation>Índice de Falconer-Winter</translation>
</message>
<message>
<source>Rudolph index</source>
<translation>Índice de Rudolph</translation>
</message>
<message>
<source>share of reference</source>
<translation>fração da referência</translation>
</message>
<message>
<source>Mean</source>
<translation>Média</translation>
</message>
<message>
<source>Co-contraction of {first} and {second} over {over}: {percent:.0f}% (Falconer-Winter) and {rudolph:.3f} (Rudolph). Envelopes are shares of: {references}.</source>
<translation>Cocontração de {first} e {second} ({over}): {percent:.0f}% (Falconer-Winter) e {rudolph:.3f} (Rudolph). As envoltórias são frações de: {references}.</translation>
</message>
<message>
<source>Mean onset error</source>
<translation>Erro médio do início</translation>
</message>
<message>
<source>Corrections needed</source>
<translation>Correções necessárias</translation>
</message>
<message>
<source>per 100 bursts</source>
<translation>por 100 ativações</translation>
</message>
<message>
<source>Signal-to-noise ratio</source>
<translation>Relação sinal-ruído</translation>
</message>
<message>
<source>none</source>
<translation>nenhum</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Error variance (ms²)</source>
<translation>Variância do erro (ms²)</translation>
</message>
<message>
<source>Cost (ms)</source>
<translation>Custo (ms)</translation>
</message>
<message>
<source>Simulated signals. The variance is that of the onset error across noise levels; the cost is for buffers of 64, 128 and 200 ms.</source>
<translation>Sinais simulados. A variância é a do erro do início entre os níveis de ruído; o custo é para blocos de 64, 128 e 200 ms.</translation>
</message>
<message>
<source>On these simulated bursts, {name} needs the fewest corrections.</source>
<translation>Nestas ativações simuladas, {name} precisa de menos correções.</translation>
</message>
<message>
<source>Bursts found on {name}</source>
<translation>Ativações encontradas em {name}</translation>
</message>
<message>
<source>Missed</source>
<translation>Perdidas</translation>
</message>
<message>
<source>False</source>
<translation>Falsas</translation>
</message>
<message>
<source>Onset (ms)</source>
<translation>Início (ms)</translation>
</message>
<message>
<source>Offset (ms)</source>
<translation>Fim (ms)</translation>
</message>
<message>
<source>{name} comes closest to your {count} checked bursts. Markers that you accepted unmoved favour the method that placed them.</source>
<translation>{name} chega mais perto das suas {count} ativações conferidas. Marcadores aceitos sem mudança favorecem o método que os colocou.</translation>
</message>
<message>
<source>Pair</source>
<translation>Par</translation>
</message>
<message>
<source>Peak</source>
<translation>Pico</translation>
</message>
<message>
<source>RMS</source>
<translation>RMS</translation>
</message>
<message>
<source>MNF</source>
<translation>MNF</translation>
</message>
<message>
<source>MDF</source>
<translation>MDF</translation>
</message>
<message>
<source>Bursts found: {counts}. The table gives the correlation of each measure over the bursts that both found.</source>
<translation>Ativações encontradas: {counts}. A tabela dá a correlação de cada medida nas ativações que ambos encontraram.</translation>
</message>
<message>
<source>Share of the cycle (%)</source>
<translation>Fração do ciclo (%)</translation>
</message>
<message>
<source>{name}: mean ± SD</source>
<translation>{name}: média ± DP</translation>
</message>
<message>
<source>On in most cycles; faint: in some</source>
<translation>Ativo na maioria; fraco: em alguns</translation>
</message>
<message>
<source>{count} cycles of {mean:.2f} ± {sd:.2f} s. Source: {source}.</source>
<translation>{count} ciclos de {mean:.2f} ± {sd:.2f} s. Fonte: {source}.</translation>
</message>
<message>
<source>Strides left out: {count}; the Gait pane says why.</source>
<translation>Passadas deixadas de fora: {count}; a aba Marcha diz por quê.</translation>
</message>
<message>
<source>Left out as much longer or shorter than the rest: {count}.</source>
<translation>Deixados de fora por serem muito mais longos ou curtos que os demais: {count}.</translation>
</message>
<message>
<source>{name} is on at {phases} of the cycle.</source>
<translation>{name} está ativo em {phases} do ciclo.</translation>
</message>
<message>
<source>No onset of {name} lies within {within:g} s of {source}.</source>
<translation>Nenhum início de {name} está a até {within:g} s de {source}.</translation>
</message>
<message>
<source>There is one repetition only, with a delay of {delay:.0f} ms: too few to summarise.</source>
<translation>Há só uma repetição, com atraso de {delay:.0f} ms: pouco para resumir.</translation>
</message>
<message>
<source>{name} starts neither clearly before nor after {against}.</source>
<translation>{name} não começa claramente antes nem depois de {against}.</translation>
</message>
<message>
<source>{name} starts {delay:.0f} ms before {against} on average.</source>
<translation>{name} começa em média {delay:.0f} ms antes de {against}.</translation>
</message>
<message>
<source>{name} starts {delay:.0f} ms after {against} on average.</source>
<translation>{name} começa em média {delay:.0f} ms depois de {against}.</translation>
</message>
<message>
<source>{missing} of the {count} marks have no onset near them.</source>
<translation>Marcas sem um início próximo: {missing} de {count}.</translation>
</message>
<message>
<source>Onset of {name}, from {against}</source>
<translation>Início de {name}, a partir de {against}</translation>
</message>
<message>
<source>mean</source>
<translation>média</translation>
</message>
<message>
<source>Standard deviation (SD)</source>
<translation>Desvio padrão (DP)</translation>
</message>
<message>
<source>95% interval of the mean</source>
<translation>Intervalo de 95% da média</translation>
</message>
<message>
<source>Repetitions</source>
<translation>Repetições</translation>
</message>
<message>
<source>{name}: mean of {count}</source>
<translation>{name}: média de {count}</translation>
</message>
<message>
<source>{count} at an end, a gap or an excluded span</source>
<translation>{count} em uma ponta, lacuna ou trecho descartado</translation>
</message>
<message>
<source>{count} too soon after another movement</source>
<translation>{count} cedo demais após outro movimento</translation>
</message>
<message>
<source>{count} with outlying EEG</source>
<translation>{count} com EEG discrepante</translation>
</message>
<message>
<source>There are too few movements for a finding: {used} can be used, and at least {least} are needed.</source>
<translation>Há poucos movimentos para um achado: {used} podem ser usados, e são precisos pelo menos {least}.</translation>
</message>
<message>
<source>Coherence with the muscle is not significant at any frequency.</source>
<translation>A coerência com o músculo não é significativa em nenhuma frequência.</translation>
</message>
<message>
<source>Coherence with the muscle is above its limit in: {bands}; it peaks at {peak:.0f} Hz.</source>
<translation>A coerência com o músculo supera o limite em: {bands}; o pico é em {peak:.0f} Hz.</translation>
</message>
<message>
<source>Alpha power shows no significant drop, around the onset or during the movement.</source>
<translation>A potência alfa não mostra queda significativa, nem em torno do início nem durante o movimento.</translation>
</message>
<message>
<source>Alpha power drops by {percent:.0f}% around the onset.</source>
<translation>A potência alfa cai {percent:.0f}% em torno do início.</translation>
</message>
<message>
<source>Alpha power drops by {percent:.0f}% over the first {seconds:.0f} s of movement.</source>
<translation>A potência alfa cai {percent:.0f}% do início até {seconds:.0f} s de movimento.</translation>
</message>
<message>
<source>No earlier start is clear.</source>
<translation>Não está claro que a queda comece antes.</translation>
</message>
<message>
<source>It starts {lead:.2f} s before the onset (95% interval {low:.2f} to {high:.2f} s).</source>
<translation>A queda começa {lead:.2f} s antes do início (intervalo de 95%: {low:.2f} a {high:.2f} s).</translation>
</message>
<message>
<source>onset</source>
<translation>início</translation>
</message>
<message>
<source>drop</source>
<translation>queda</translation>
</message>
<message>
<source>Alpha power at {name} (ERD), with 95% band</source>
<translation>Potência alfa em {name} (ERD), com faixa de 95%</translation>
</message>
<message>
<source>Time from the onset (s)</source>
<translation>Tempo a partir do início (s)</translation>
</message>
<message>
<source>Change from rest (%)</source>
<translation>Variação sobre o repouso (%)</translation>
</message>
<message>
<source>Coherence with {name}</source>
<translation>Coerência com {name}</translation>
</message>
<message>
<source>Frequency (Hz)</source>
<translation>Frequência (Hz)</translation>
</message>
<message>
<source>Coherence (0–1)</source>
<translation>Coerência (0–1)</translation>
</message>
<message>
<source>confidence limit</source>
<translation>limite de confiança</translation>
</message>
<message>
<source>Movements: {count}; epochs used: {used}.</source>
<translation>Movimentos: {count}; épocas usadas: {used}.</translation>
</message>
<message>
<source>Set aside: {reasons}.</source>
<translation>Deixados de fora: {reasons}.</translation>
</message>
<message>
<source>Mean frequency (MNF)</source>
<translation>Frequência média (MNF)</translation>
</message>
<message>
<source>Amplitude (RMS)</source>
<translation>Amplitude (RMS)</translation>
</message>
<message>
<source>Low against high frequencies (Dimitrov)</source>
<translation>Frequências baixas sobre altas (Dimitrov)</translation>
</message>
<message>
<source>Median frequency</source>
<translation>Frequência mediana</translation>
</message>
<message>
<source>Mean frequency</source>
<translation>Frequência média</translation>
</message>
<message>
<source>Amplitude</source>
<translation>Amplitude</translation>
</message>
<message>
<source>Dimitrov's index</source>
<translation>Índice de Dimitrov</translation>
</message>
<message>
<source>{count} windows</source>
<translation>{count} janelas</translation>
</message>
<message>
<source>% a burst</source>
<translation>% por ativação</translation>
</message>
<message>
<source>% a cycle</source>
<translation>% por ciclo</translation>
</message>
<message>
<source>% a window</source>
<translation>% por janela</translation>
</message>
<message>
<source>less force
or fatigue</source>
<translation>menos força
ou fadiga</translation>
</message>
<message>
<source>Median frequency is {mdf:.0f} Hz on average. Under 10 s of activity is too brief to show a trend.</source>
<translation>A frequência mediana é de {mdf:.0f} Hz em média. Menos de 10 s de atividade é pouco para mostrar uma tendência.</translation>
</message>
<message>
<source>The JASA rule reads this as {quadrant}.</source>
<translation>A regra JASA lê isso como {quadrant}.</translation>
</message>
<message>
<source>No burst is marked, so the whole recording was used.</source>
<translation>Nenhuma ativação está marcada, então foi usado o registro inteiro.</translation>
</message>
<message>
<source>There is no clear trend in median frequency over {points}.</source>
<translation>Não há tendência clara na frequência mediana ao longo de {points}.</translation>
</message>
<message>
<source>Median frequency rose from {start:.0f} to {end:.0f} Hz over {points} ({percent}% a minute).</source>
<translation>A frequência mediana subiu de {start:.0f} para {end:.0f} Hz ao longo de {points} ({percent}% por minuto).</translation>
</message>
<message>
<source>Median frequency fell from {start:.0f} to {end:.0f} Hz over {points} ({percent}% a minute).</source>
<translation>A frequência mediana caiu de {start:.0f} para {end:.0f} Hz ao longo de {points} ({percent}% por minuto).</translation>
</message>
<message>
<source>Amplitude shows no clear trend.</source>
<translation>A amplitude não mostra tendência clara.</translation>
</message>
<message>
<source>Amplitude rose.</source>
<translation>A amplitude subiu.</translation>
</message>
<message>
<source>Amplitude fell.</source>
<translation>A amplitude caiu.</translation>
</message>
<message>
<source>Amplitude rose by {percent:.1f}% a minute.</source>
<translation>A amplitude subiu {percent:.1f}% por minuto.</translation>
</message>
<message>
<source>Amplitude fell by {percent:.1f}% a minute.</source>
<translation>A amplitude caiu {percent:.1f}% por minuto.</translation>
</message>
<message>
<source>{name} ({start:.0f} to {end:.0f} Hz)</source>
<translation>{name} ({start:.0f} para {end:.0f} Hz)</translation>
</message>
<message>
<source>Median frequency falls clearly in: {names}.</source>
<translation>A frequência mediana cai claramente em: {names}.</translation>
</message>
<message>
<source>Median frequency does not fall clearly in any muscle.</source>
<translation>A frequência mediana não cai claramente em nenhum músculo.</translation>
</message>
<message>
<source>It rises clearly in: {names}.</source>
<translation>Ela sobe claramente em: {names}.</translation>
</message>
<message>
<source>In {names} amplitude rises, so the JASA rule reads {quadrant}.</source>
<translation>Em {names} a amplitude sobe, e a regra JASA indica {quadrant}.</translation>
</message>
<message>
<source>In {names} amplitude falls, so the JASA rule reads {quadrant}.</source>
<translation>Em {names} a amplitude cai, e a regra JASA indica {quadrant}.</translation>
</message>
<message>
<source>too brief</source>
<translation>breve demais</translation>
</message>
<message>
<source>no clear trend</source>
<translation>sem tendência clara</translation>
</message>
<message>
<source>rises</source>
<translation>sobe</translation>
</message>
<message>
<source>falls</source>
<translation>cai</translation>
</message>
<message>
<source>% of start</source>
<translation>% do início</translation>
</message>
<message>
<source>JASA pattern; grey is unclear</source>
<translation>Padrão JASA; cinza: incerto</translation>
</message>
<message>
<source>Fatigue or force? (JASA)</source>
<translation>Fadiga ou força? (JASA)</translation>
</message>
<message>
<source>Amplitude (% a minute)</source>
<translation>Amplitude (% por minuto)</translation>
</message>
<message>
<source>Frequency (% a minute)</source>
<translation>Frequência (% por minuto)</translation>
</message>
<message>
<source>Under 10 s of activity is too brief to show a trend.</source>
<translation>Menos de 10 s de atividade é pouco para mostrar uma tendência.</translation>
</message>
<message>
<source>% a minute (95%)</source>
<translation>% por minuto (95%)</translation>
</message>
<message>
<source>Median frequency; grey is unclear</source>
<translation>Frequência mediana; cinza: incerto</translation>
</message>
<message>
<source>Median frequency (95% interval)</source>
<translation>Frequência mediana (intervalo de 95%)</translation>
</message>
<message>
<source>Change (% a minute)</source>
<translation>Mudança (% por minuto)</translation>
</message>
<message>
<source>One muscle in twenty shows a trend by chance.</source>
<translation>Um músculo em vinte mostra tendência por acaso.</translation>
</message>
<message>
<source>Left out: {names}. {cause}</source>
<translation>Deixados de fora: {names}. {cause}</translation>
</message>
<message>
<source>Active (faint: in some strides)</source>
<translation>Ativo (tênue: em algumas passadas)</translation>
</message>
<message>
<source>% of its peak</source>
<translation>% do seu pico</translation>
</message>
<message>
<source>Usual timing</source>
<translation>Padrão habitual</translation>
</message>
<message>
<source>Each stride</source>
<translation>Cada passada</translation>
</message>
<message>
<source>Left strides</source>
<translation>Passadas esquerdas</translation>
</message>
<message>
<source>Right strides</source>
<translation>Passadas direitas</translation>
</message>
<message>
<source>Strides</source>
<translation>Passadas</translation>
</message>
<message>
<source>% of the cycle of {name}</source>
<translation>% do ciclo de {name}</translation>
</message>
<message>
<source>Cycles: {count}, from the onsets of {name}. Foot contact is not known, so no usual timing is drawn.</source>
<translation>Ciclos: {count}, a partir dos inícios de {name}. O contato do pé não é conhecido, por isso o padrão habitual não é desenhado.</translation>
</message>
<message>
<source>% of its own leg's stride</source>
<translation>% da passada da própria perna</translation>
</message>
<message>
<source>On and off are means, so they can differ from a bar's ends.</source>
<translation>Início e fim são médias, e por isso podem diferir das pontas de uma barra.</translation>
</message>
<message>
<source>Contacts are from: {sources}.</source>
<translation>Os contatos vêm de: {sources}.</translation>
</message>
<message>
<source>Pooled with: {names}.</source>
<translation>Reunida com: {names}.</translation>
</message>
<message>
<source>Strides left out ({why}): {times}.</source>
<translation>Passadas deixadas de fora ({why}): {times}.</translation>
</message>
<message>
<source>{names} and {count} more</source>
<translation>{names} e mais {count}</translation>
</message>
<message>
<source>{steps} steps a minute.</source>
<translation>{steps} passos por minuto.</translation>
</message>
<message>
<source>{strides}: {count}, lasting {time} s</source>
<translation>{strides}: {count}, com duração de {time} s</translation>
</message>
<message>
<source>, stance {share}%</source>
<translation>, apoio {share}%</translation>
</message>
<message>
<source>No foot contacts were found in events, force plates, foot switches or markers.</source>
<translation>Nenhum contato do pé foi encontrado em eventos, plataformas de força, sensores de pé ou marcadores.</translation>
</message>
<message>
<source>Set the side, under Channels, of: {names}.</source>
<translation>Defina o lado, em Canais, de: {names}.</translation>
</message>
<message>
<source>The contacts do not say which leg they are of. Mark each leg's own.</source>
<translation>Os contatos não dizem de que perna são. Marque os de cada perna.</translation>
</message>
<message>
<source>Their leg has no whole stride: {names}.</source>
<translation>A perna destes não tem uma passada inteira: {names}.</translation>
</message>
<message>
<source>So few strides may not be typical.</source>
<translation>Tão poucas passadas podem não ser típicas.</translation>
</message>
<message>
<source>Doubtful bursts in them, not yet checked: {count}.</source>
<translation>Ativações duvidosas nelas, ainda não conferidas: {count}.</translation>
</message>
<message>
<source>Only one leg was followed, and every muscle is taken to be on it.</source>
<translation>Só uma perna foi acompanhada, e supõe-se que todos os músculos sejam dela.</translation>
</message>
<message>
<source>This may be running, for which the usual timing does not hold.</source>
<translation>Isto pode ser corrida, para a qual o padrão habitual não vale.</translation>
</message>
<message>
<source>Usual timing: {source}. Published tables differ, so it is no verdict.</source>
<translation>Padrão habitual: {source}. As tabelas publicadas divergem, por isso não é um veredito.</translation>
</message>
<message>
<source>On at (%)</source>
<translation>Liga em (%)</translation>
</message>
<message>
<source>Off at (%)</source>
<translation>Desliga em (%)</translation>
</message>
<message>
<source>Active (%)</source>
<translation>Ativo (%)</translation>
</message>
<message>
<source>Outside usual (%)</source>
<translation>Fora do habitual (%)</translation>
</message>
<message>
<source>Usual (%)</source>
<translation>Habitual (%)</translation>
</message>
<message>
<source>Right minus left</source>
<translation>Direita menos esquerda</translation>
</message>
<message>
<source>Co-contraction</source>
<translation>Cocontração</translation>
</message>
<message>
<source>In stance (%)</source>
<translation>No apoio (%)</translation>
</message>
<message>
<source>In swing (%)</source>
<translation>No balanço (%)</translation>
</message>
<message>
<source>RMS: root mean square, which is how large the signal is.</source>
<translation>RMS: raiz da média quadrática, isto é, o tamanho do sinal.</translation>
</message>
<message>
<source>MDF: median frequency. Half of the power lies below it, and it falls with fatigue.</source>
<translation>MDF: frequência mediana. Metade da potência fica abaixo dela, e ela cai com a fadiga.</translation>
</message>
<message>
<source>MNF: mean frequency, weighted by power. It falls with fatigue.</source>
<translation>MNF: frequência média, ponderada pela potência. Cai com a fadiga.</translation>
</message>
<message>
<source>Dimitrov: an index of low against high frequencies. It rises with fatigue.</source>
<translation>Dimitrov: índice das frequências baixas em relação às altas. Sobe com a fadiga.</translation>
</message>
<message>
<source>JASA: joint analysis of spectrum and amplitude, which reads their changes together as fatigue or as a change of force.</source>
<translation>JASA: análise conjunta de espectro e amplitude, que lê as mudanças dos dois como fadiga ou como mudança de força.</translation>
</message>
<message>
<source>MVC: maximal voluntary contraction, the strongest effort that the person can make.</source>
<translation>CVM: contração voluntária máxima, o maior esforço que a pessoa consegue fazer.</translation>
</message>
<message>
<source>SD: standard deviation, which is how much the values vary.</source>
<translation>DP: desvio padrão, isto é, quanto os valores variam.</translation>
</message>
<message>
<source>SDR: signal-to-distortion ratio. The higher it is, the less was lost.</source>
<translation>SDR: relação sinal-distorção. Quanto maior, menos se perdeu.</translation>
</message>
<message>
<source>ERD: the drop in the brain's alpha rhythm that comes with a movement.</source>
<translation>ERD: a queda do ritmo alfa do cérebro que acompanha um movimento.</translation>
</message>
<message>
<source>Kappa: agreement beyond chance, from 0 for none to 1 for complete.</source>
<translation>Kappa: concordância além do acaso, de 0 (nenhuma) a 1 (total).</translation>
</message>
<message>
<source>Bland-Altman: each difference between the two raters, against their mean.</source>
<translation>Bland-Altman: cada diferença entre os dois avaliadores, em função da média deles.</translation>
</message>
<message>
<source>Falconer-Winter: the share of the two muscles' activity that they have in common.</source>
<translation>Falconer-Winter: a parte da atividade dos dois músculos que é comum a ambos.</translation>
</message>
<message>
<source>Rudolph: co-contraction that also counts how active the two muscles are.</source>
<translation>Rudolph: cocontração que também leva em conta quão ativos estão os dois músculos.</translation>
</message>
<message>
<source>the automatic method of EMG Studio 0.1: the energy is split into rest and activity by maximum likelihood, and each edge is placed by a change-point fit</source>
<translation>o método automático do EMG Studio 0.1: a energia é dividida em repouso e atividade por máxima verossimilhança, e cada limite é posicionado por um ajuste de ponto de mudança</translation>
</message>
<message>
<source>yes</source>
<translation>sim</translation>
</message>
<message>
<source>no</source>
<translation>não</translation>
</message>
<message>
<source>Signals had been saved as envelopes at {rate:g} Hz, and were measured unfiltered.</source>
<translation>Os sinais tinham sido salvos como envelopes a {rate:g} Hz e foram medidos sem filtragem.</translation>
</message>
<message>
<source>Signals sampled at {rate:g} Hz were cleaned with a fourth-order Butterworth band-pass run forward and back ({cleaning}), and measured after cleaning.</source>
<translation>Os sinais, amostrados a {rate:g} Hz, foram tratados com um passa-banda Butterworth de quarta ordem aplicado nos dois sentidos ({cleaning}), e medidos após a limpeza.</translation>
</message>
<message>
<source>Envelope – {stage}.</source>
<translation>Envoltória – {stage}.</translation>
</message>
<message>
<source>Detection – {stage}.</source>
<translation>Detecção – {stage}.</translation>
</message>
<message>
<source>Bursts kept from other sources: {names}.</source>
<translation>Ativações mantidas de outras fontes: {names}.</translation>
</message>
<message>
<source>{accuracy:.0f}% of movements that were held out are named rightly (95% interval {low:.0f}–{high:.0f}%); chance is {chance:.0f}%.</source>
<translation>{accuracy:.0f}% dos movimentos separados para teste são identificados corretamente (intervalo de 95%: {low:.0f}–{high:.0f}%); o acaso é {chance:.0f}%.</translation>
</message>
<message>
<source>Whole recordings were held out.</source>
<translation>Registros inteiros foram separados para teste.</translation>
</message>
<message>
<source>Whole repetitions were held out.</source>
<translation>Repetições inteiras foram separadas para teste.</translation>
</message>
<message>
<source>Accuracy (%)</source>
<translation>Acurácia (%)</translation>
</message>
<message>
<source>Chance</source>
<translation>Acaso</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matriz de confusão</translation>
</message>
<message>
<source>Named as</source>
<translation>Identificado como</translation>
</message>
<message>
<source>True label</source>
<translation>Rótulo verdadeiro</translation>
</message>
<message>
<source>Segments from</source>
<translation>Segmentos de</translation>
</message>
<message>
<source>Found</source>
<translation>Encontrados</translation>
</message>
<message>
<source>MLP (%)</source>
<translation>MLP (%)</translation>
</message>
<message>
<source>LDA (%)</source>
<translation>LDA (%)</translation>
</message>
<message>
<source>Chance (%)</source>
<translation>Acaso (%)</translation>
</message>
<message>
<source>The lane</source>
<translation>A faixa</translation>
</message>
<message>
<source>Accuracy on held-out repetitions, for the segments that each method finds.</source>
<translation>Acurácia em repetições separadas para teste, com os segmentos que cada método encontra.</translation>
</message>
<message>
<source>Accuracy on held-out movements of {count} recordings, for the segments that each method finds.</source>
<translation>Acurácia em movimentos separados para teste de {count} registros, com os segmentos que cada método encontra.</translation>
</message>
<message>
<source>Band-pass only</source>
<translation>Só passa-banda</translation>
</message>
<message>
<source>Cleaned</source>
<translation>Limpo</translation>
</message>
<message>
<source>{name}, before and after</source>
<translation>{name}, antes e depois</translation>
</message>
<message>
<source>Spectrum</source>
<translation>Espectro</translation>
</message>
<message>
<source>Power (dB re 1 {unit}²/Hz)</source>
<translation>Potência (dB re 1 {unit}²/Hz)</translation>
</message>
<message>
<source>Only the band-pass is in use. Choose a step to see what it gains.</source>
<translation>Só o passa-banda está em uso. Escolha uma etapa para ver o que ela ganha.</translation>
</message>
<message>
<source>The signal-to-noise ratio goes from {before:.1f} to {after:.1f} dB: a gain of {gain:.1f} dB.</source>
<translation>A relação sinal-ruído vai de {before:.1f} para {after:.1f} dB: um ganho de {gain:.1f} dB.</translation>
</message>
<message>
<source>The quietest stretches fall by {fall:.1f} dB. A signal-to-noise ratio needs both bursts and rest.</source>
<translation>Os trechos mais quietos caem {fall:.1f} dB. A relação sinal-ruído precisa de ativações e de repouso.</translation>
</message>
<message>
<source>Amplitude of each burst of {name}</source>
<translation>Amplitude de cada ativação de {name}</translation>
</message>
<message>
<source>{name} has no reference yet, so it is shown in {unit}.</source>
<translation>{name} ainda não tem referência, então é mostrado em {unit}.</translation>
</message>
<message>
<source>100% for {name} is {value} {unit}: {reference}.</source>
<translation>100% para {name} é {value} {unit}: {reference}.</translation>
</message>
<message>
<source>Measured at {spans}.</source>
<translation>Medido em {spans}.</translation>
</message>
<message>
<source>Its trace was not kept; set it again to see it.</source>
<translation>O traçado não foi guardado; defina-a de novo para vê-lo.</translation>
</message>
<message>
<source>Shaded: {reference}</source>
<translation>Em destaque: {reference}</translation>
</message>
<message>
<source>For {names}, 100% is taken from the task itself and is no MVC. An MVC needs a maximal effort, in a selected span or another recording.</source>
<translation>Para {names}, 100% vem da própria tarefa e não é uma CVM. Uma CVM exige um esforço máximo, em um trecho selecionado ou em outro registro.</translation>
</message>
<message>
<source>At its strongest, the task is well over 100% MVC: {muscles}. The MVC may not have been maximal, or the gain or electrodes changed. Fast movements can exceed it too.</source>
<translation>No seu ponto mais forte, a tarefa fica bem acima de 100% da CVM: {muscles}. A CVM pode não ter sido máxima, ou o ganho ou os eletrodos mudaram. Movimentos rápidos também podem superá-la.</translation>
</message>
<message>
<source>For symmetry, give a left and a right channel the same muscle under Channels.</source>
<translation>Para a simetria, atribua o mesmo músculo a um canal esquerdo e a um direito em Canais.</translation>
</message>
<message>
<source>← left · more EMG (%) · right →</source>
<translation>← esq. · mais EMG (%) · dir. →</translation>
</message>
<message>
<source>Left</source>
<translation>Esquerdo</translation>
</message>
<message>
<source>Right</source>
<translation>Direito</translation>
</message>
<message>
<source>Difference (%)</source>
<translation>Diferença (%)</translation>
</message>
<message>
<source>The sides differ most in {muscle}, by {percent:.0f}%.</source>
<translation>Os lados diferem mais em {muscle}, em {percent:.0f}%.</translation>
</message>
<message>
<source>In {muscles} one side has many more bursts, so only its largest are compared.</source>
<translation>Em {muscles}, um lado tem muito mais ativações; só as maiores são comparadas.</translation>
</message>
<message>
<source>Without a reference on both sides, electrode placement affects this too.</source>
<translation>Sem referência nos dois lados, a posição dos eletrodos também influi.</translation>
</message>
<message>
<source>Each side is a share of its own activity in this task, which hides a difference in level.</source>
<translation>Cada lado é uma fração da sua própria atividade nesta tarefa, o que esconde uma diferença de nível.</translation>
</message>
<message>
<source>an envelope, not filtered</source>
<translation>um envelope, não filtrado</translation>
</message>
<message>
<source>From the cleaned signal: {cleaning}.</source>
<translation>Do sinal limpo: {cleaning}.</translation>
</message>
<message>
<source>Take care: {faults}.</source>
<translation>Atenção: {faults}.</translation>
</message>
<message>
<source>Click on a muscle's channel in the viewer to choose it.</source>
<translation>Clique no canal de um músculo no visualizador para escolhê-lo.</translation>
</message>
<message>
<source>{name} (ruined)</source>
<translation>{name} (inutilizado)</translation>
</message>
<message>
<source>Ruined: {channels}. Do not rely on numbers from there.</source>
<translation>Inutilizado: {channels}. Não confie nos números que vêm daí.</translation>
</message>
<message>
<source>The signal taken as 100% is spoilt, so the percentages may be wrong. {references}.</source>
<translation>O sinal tomado como 100% está comprometido, por isso as porcentagens podem estar erradas. {references}.</translation>
</message>
<message>
<source>Kept samples</source>
<translation>Amostras mantidas</translation>
</message>
<message>
<source>All samples</source>
<translation>Todas as amostras</translation>
</message>
<message>
<source>Window (ms)</source>
<translation>Janela (ms)</translation>
</message>
<message>
<source>Rate (Hz)</source>
<translation>Taxa (Hz)</translation>
</message>
<message>
<source>SDR (dB)</source>
<translation>SDR (dB)</translation>
</message>
<message>
<source>MNF correlation</source>
<translation>Correlação da MNF</translation>
</message>
<message>
<source>The mean rate is {rate:.0f} Hz, {percent:.0f}% fewer samples, at a signal-to-distortion ratio of {sdr} dB.</source>
<translation>A taxa média é {rate:.0f} Hz, com {percent:.0f}% menos amostras e relação sinal-distorção de {sdr} dB.</translation>
</message>
<message>
<source>Mean frequency from the kept samples correlates at {r:.2f} with the true one; its level is not preserved.</source>
<translation>A frequência média das amostras mantidas tem correlação de {r:.2f} com a verdadeira; seu nível não é preservado.</translation>
</message>
<message>
<source>A correlation needs at least four bursts or cycles.</source>
<translation>Uma correlação precisa de pelo menos quatro ativações ou ciclos.</translation>
</message>
<message>
<source>Against rest</source>
<translation>Com o repouso</translation>
</message>
<message>
<source>Before and after cleaning</source>
<translation>Antes e depois da limpeza</translation>
</message>
<message>
<source>First against last bursts</source>
<translation>Primeiras e últimas ativações</translation>
</message>
<message>
<source>An envelope's frequencies are not the muscle's.</source>
<translation>As frequências de um envelope não são as do músculo.</translation>
</message>
<message>
<source>Selection</source>
<translation>Seleção</translation>
</message>
<message>
<source>All bursts</source>
<translation>Todas as ativações</translation>
</message>
<message>
<source>Whole channel</source>
<translation>Canal inteiro</translation>
</message>
<message>
<source>First against last needs at least two bursts.</source>
<translation>Comparar primeiras e últimas exige pelo menos duas ativações.</translation>
</message>
<message>
<source>Last bursts ({count})</source>
<translation>Últimas ativações ({count})</translation>
</message>
<message>
<source>First bursts ({count})</source>
<translation>Primeiras ativações ({count})</translation>
</message>
<message>
<source>{name}, cleaned</source>
<translation>{name}, limpo</translation>
</message>
<message>
<source>{name}, raw</source>
<translation>{name}, bruto</translation>
</message>
<message>
<source>Rest</source>
<translation>Repouso</translation>
</message>
<message>
<source>A spectrum needs at least 50 ms of signal that is not flat, excluded or rejected. Select a longer stretch.</source>
<translation>Um espectro precisa de pelo menos 50 ms de sinal que não seja plano, descartado ou rejeitado. Selecione um trecho maior.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Largura de banda</translation>
</message>
<message>
<source>Power ({unit}²/Hz)</source>
<translation>Potência ({unit}²/Hz)</translation>
</message>
<message>
<source>Mean (Hz)</source>
<translation>Média (Hz)</translation>
</message>
<message>
<source>Median (Hz)</source>
<translation>Mediana (Hz)</translation>
</message>
<message>
<source>Bandwidth (Hz)</source>
<translation>Banda (Hz)</translation>
</message>
<message>
<source>{name}: median frequency {mdf:.0f} Hz, mean frequency {mnf:.0f} Hz; 90% of the power is from {low:.0f} to {high:.0f} Hz.</source>
<translation>{name}: frequência mediana de {mdf:.0f} Hz, frequência média de {mnf:.0f} Hz; 90% da potência está entre {low:.0f} e {high:.0f} Hz.</translation>
</message>
<message>
<source>left</source>
<translation>esquerdo</translation>
</message>
<message>
<source>right</source>
<translation>direito</translation>
</message>
<message>
<source>L {muscle}</source>
<translation>{muscle} E</translation>
</message>
<message>
<source>R {muscle}</source>
<translation>{muscle} D</translation>
</message>
<message>
<source>There is no room for a burst there.</source>
<translation>Não há espaço para uma ativação ali.</translation>
</message>
<message>
<source>Point inside a burst to split it.</source>
<translation>Aponte para dentro de uma ativação para dividi-la.</translation>
</message>
<message>
<source>Merging needs two bursts on one channel.</source>
<translation>Para unir, são precisas duas ativações no mesmo canal.</translation>
</message>
<message>
<source>A name cannot hold a comma: “{name}”.</source>
<translation>Um nome não pode ter vírgula: “{name}”.</translation>
</message>
<message>
<source>“{name}” is already a code or a channel. Choose another name.</source>
<translation>“{name}” já é um código ou um canal. Escolha outro nome.</translation>
</message>
<message>
<source>Repeat corrections</source>
<translation>Repetir correções</translation>
</message>
<message>
<source>Accept the rest</source>
<translation>Aceitar as demais</translation>
</message>
<message>
<source>{checked} of {bursts} bursts were checked by a person; {doubtful} of the others are doubtful.</source>
<translation>{checked} de {bursts} ativações foram conferidas por uma pessoa; das demais, duvidosas: {doubtful}.</translation>
</message>
<message>
<source>Of those checked, {count} were accepted all at once.</source>
<translation>Das conferidas, {count} foram aceitas de uma só vez.</translation>
</message>
<message>
<source>Found by {method} at {onset:.3f}–{offset:.3f} s</source>
<translation>Encontrada por {method} em {onset:.3f}–{offset:.3f} s</translation>
</message>
<message>
<source>, confidence {percent:.0f}%</source>
<translation>, confiança de {percent:.0f}%</translation>
</message>
<message>
<source>Deleted</source>
<translation>Excluída</translation>
</message>
<message>
<source>{when}, {who}: {action} → {onset:.3f}–{offset:.3f} s, {status}</source>
<translation>{when}, {who}: {action} → {onset:.3f}–{offset:.3f} s, {status}</translation>
</message>
<message>
<source>Annotations with no length, no such channel, or a corrected burst in their way, left out: {count}.</source>
<translation>Anotações sem duração, sem canal correspondente ou sobre uma ativação corrigida, deixadas de fora: {count}.</translation>
</message>
<message>
<source>Movements</source>
<translation>Movimentos</translation>
</message>
<message>
<source>Labels were read as follows: {muscles}.</source>
<translation>Os rótulos foram lidos assim: {muscles}.</translation>
</message>
<message>
<source>Hidden, as no muscle shows on them: {names}. To see one, tick it under Channels.</source>
<translation>Ocultos, pois neles não aparece músculo: {names}. Para ver um, marque-o em Canais.</translation>
</message>
<message>
<source>The label leaves the muscle or its side in doubt: {names}.</source>
<translation>O rótulo deixa dúvida sobre o músculo ou o lado: {names}.</translation>
</message>
<message>
<source>A bipolar pair needs two different electrodes of the recording.</source>
<translation>Um par bipolar precisa de dois eletrodos diferentes do registro.</translation>
</message>
<message>
<source>The two electrodes must have the same rate, length and unit.</source>
<translation>Os dois eletrodos devem ter a mesma taxa, duração e unidade.</translation>
</message>
<message>
<source>There is already such a channel.</source>
<translation>Esse canal já existe.</translation>
</message>
<message>
<source>That is too short for a phase.</source>
<translation>Isso é curto demais para uma fase.</translation>
</message>
<message>
<source>batch</source>
<translation>lote</translation>
</message>
<message>
<source>script</source>
<translation>script</translation>
</message>
<message>
<source>Undo</source>
<translation>Desfazer</translation>
</message>
<message>
<source>Redo</source>
<translation>Refazer</translation>
</message>
<message>
<source>Move marker</source>
<translation>Mover marcador</translation>
</message>
<message>
<source>Move burst</source>
<translation>Mover ativação</translation>
</message>
<message>
<source>Add burst</source>
<translation>Adicionar ativação</translation>
</message>
<message>
<source>Split burst</source>
<translation>Dividir ativação</translation>
</message>
<message>
<source>Merge bursts</source>
<translation>Unir ativações</translation>
</message>
<message>
<source>Delete</source>
<translation>Excluir</translation>
</message>
<message>
<source>Accept</source>
<translation>Aceitar</translation>
</message>
<message>
<source>Reject</source>
<translation>Rejeitar</translation>
</message>
<message>
<source>Label or note</source>
<translation>Rótulo ou nota</translation>
</message>
<message>
<source>Dismiss suggestion</source>
<translation>Dispensar sugestão</translation>
</message>
<message>
<source>Exclude span</source>
<translation>Descartar trecho</translation>
</message>
<message>
<source>Include span</source>
<translation>Reincluir trecho</translation>
</message>
<message>
<source>Change detection settings</source>
<translation>Mudar ajustes de detecção</translation>
</message>
<message>
<source>Detect again</source>
<translation>Detectar de novo</translation>
</message>
<message>
<source>Each channel needs a name of its own.</source>
<translation>Cada canal precisa de um nome próprio.</translation>
</message>
<message>
<source>The gain must be a number above zero.</source>
<translation>O ganho deve ser um número maior que zero.</translation>
</message>
<message>
<source>Change channel</source>
<translation>Alterar canal</translation>
</message>
<message>
<source>Reorder channels</source>
<translation>Reordenar canais</translation>
</message>
<message>
<source>{recording} is filed under another patient. If it is the same person, give both reports the same record number.</source>
<translation>{recording} está registrado para outro paciente. Se for a mesma pessoa, informe o mesmo prontuário nos dois relatórios.</translation>
</message>
<message>
<source>{recording} has no channel of the same muscle and side. If it has, open it and name that channel alike under Channels.</source>
<translation>{recording} não tem canal do mesmo músculo e lado. Se tiver, abra-o e dê a esse canal o mesmo nome em Canais.</translation>
</message>
<message>
<source>Bursts cannot overlap or leave the recording.</source>
<translation>As ativações não podem se sobrepor nem sair do registro.</translation>
</message>
<message>
<source>That burst no longer exists.</source>
<translation>Essa ativação não existe mais.</translation>
</message>
<message>
<source>That channel no longer exists.</source>
<translation>Esse canal não existe mais.</translation>
</message>
<message>
<source>Detected</source>
<translation>Detectada</translation>
</message>
<message>
<source>Accepted</source>
<translation>Aceita</translation>
</message>
<message>
<source>Edited</source>
<translation>Editada</translation>
</message>
<message>
<source>Added</source>
<translation>Adicionada</translation>
</message>
<message>
<source>Rejected</source>
<translation>Rejeitada</translation>
</message>
<message>
<source>weak</source>
<translation>fraca</translation>
</message>
<message>
<source>very brief</source>
<translation>muito breve</translation>
</message>
<message>
<source>may be two bursts</source>
<translation>podem ser duas</translation>
</message>
<message>
<source>may be a fragment</source>
<translation>pode ser um pedaço</translation>
</message>
<message>
<source>looks like a knock</source>
<translation>parece uma pancada</translation>
</message>
<message>
<source>slow start</source>
<translation>início lento</translation>
</message>
<message>
<source>slow ending</source>
<translation>fim lento</translation>
</message>
<message>
<source>unusually long</source>
<translation>longa demais</translation>
</message>
<message>
<source>unusually short</source>
<translation>curta demais</translation>
</message>
<message>
<source>unclear edges</source>
<translation>limites incertos</translation>
</message>
<message>
<source>no rest around it</source>
<translation>sem repouso ao redor</translation>
</message>
<message>
<source>cut by lost signal</source>
<translation>cortada por falha</translation>
</message>
<message>
<source>cut by your edit</source>
<translation>cortada por edição</translation>
</message>
<message>
<source>Reach and hold</source>
<translation>Alcançar e manter</translation>
</message>
<message>
<source>Relax below a level</source>
<translation>Relaxar abaixo de um nível</translation>
</message>
<message>
<source>Balance two muscles</source>
<translation>Equilibrar dois músculos</translation>
</message>
<message>
<source>The voltages are far outside a muscle's range, so the amplifier's gain is probably missing or wrong. Give its gain for true µV.</source>
<translation>As tensões estão muito fora da faixa de um músculo; o ganho do amplificador provavelmente falta ou está errado. Informe o ganho para obter µV reais.</translation>
</message>
<message>
<source>Muscle (EMG)</source>
<translation>Músculo (EMG)</translation>
</message>
<message>
<source>Brain (EEG)</source>
<translation>Cérebro (EEG)</translation>
</message>
<message>
<source>Heart (ECG)</source>
<translation>Coração (ECG)</translation>
</message>
<message>
<source>Trigger</source>
<translation>Gatilho</translation>
</message>
<message>
<source>Other</source>
<translation>Outro</translation>
</message>
<message>
<source>Not set</source>
<translation>Não definido</translation>
</message>
<message>
<source>from the header</source>
<translation>do cabeçalho</translation>
</message>
<message>
<source>from the times</source>
<translation>pelos tempos</translation>
</message>
<message>
<source>as you gave it</source>
<translation>informada por você</translation>
</message>
<message>
<source>a guess</source>
<translation>um palpite</translation>
</message>
<message>
<source>measured while recording</source>
<translation>medida durante a gravação</translation>
</message>
<message>
<source>With an offset of {offset:g} s the two recordings do not overlap.</source>
<translation>Com um deslocamento de {offset:g} s, os dois registros não se sobrepõem.</translation>
</message>
<message>
<source>Walking, six muscles</source>
<translation>Marcha, seis músculos</translation>
</message>
<message>
<source>Knee extension, left and right</source>
<translation>Extensão do joelho, esquerda e direita</translation>
</message>
<message>
<source>Back endurance hold</source>
<translation>Resistência dos extensores do tronco</translation>
</message>
<message>
<source>Stepping up on a cue</source>
<translation>Subir um degrau ao estímulo</translation>
</message>
<message>
<source>Bending forward</source>
<translation>Flexão do tronco</translation>
</message>
<message>
<source>Pelvic floor protocol</source>
<translation>Protocolo do assoalho pélvico</translation>
</message>
<message>
<source>Clenching the teeth</source>
<translation>Apertamento dos dentes</translation>
</message>
<message>
<source>Holding a target</source>
<translation>Mantendo um alvo</translation>
</message>
<message>
<source>Sustained hold with fatigue</source>
<translation>Contração sustentada com fadiga</translation>
</message>
<message>
<source>Cycling with a trigger</source>
<translation>Pedalada com gatilho</translation>
</message>
<message>
<source>Labelled hand gestures</source>
<translation>Gestos da mão rotulados</translation>
</message>
<message>
<source>EEG with EMG</source>
<translation>EEG com EMG</translation>
</message>
<message>
<source>Bursts in rising noise</source>
<translation>Ativações em ruído crescente</translation>
</message>
<message>
<source>The seed cannot be negative.</source>
<translation>A semente não pode ser negativa.</translation>
</message>
<message>
<source>Sampling rate</source>
<translation>Taxa de amostragem</translation>
</message>
<message>
<source>Samples a second.</source>
<translation>Amostras por segundo.</translation>
</message>
<message>
<source>How many times rest and activity alternate.</source>
<translation>Quantas vezes repouso e atividade se alternam.</translation>
</message>
<message>
<source>The length of each rest.</source>
<translation>A duração de cada repouso.</translation>
</message>
<message>
<source>Activity lasts</source>
<translation>Atividade dura</translation>
</message>
<message>
<source>The length of each burst.</source>
<translation>A duração de cada ativação.</translation>
</message>
<message>
<source>Rest variance from</source>
<translation>Variância do repouso de</translation>
</message>
<message>
<source>The lowest variance of a rest.</source>
<translation>A menor variância de um repouso.</translation>
</message>
<message>
<source>µV²</source>
<translation>µV²</translation>
</message>
<message>
<source>Rest variance to</source>
<translation>Variância do repouso até</translation>
</message>
<message>
<source>The highest variance of a rest.</source>
<translation>A maior variância de um repouso.</translation>
</message>
<message>
<source>Burst variance from</source>
<translation>Variância da ativação de</translation>
</message>
<message>
<source>The lowest variance of a burst.</source>
<translation>A menor variância de uma ativação.</translation>
</message>
<message>
<source>Burst variance to</source>
<translation>Variância da ativação até</translation>
</message>
<message>
<source>The highest variance of a burst.</source>
<translation>A maior variância de uma ativação.</translation>
</message>
<message>
<source>That is over 20 million samples a channel. Ask for fewer cycles.</source>
<translation>Isso passa de 20 milhões de amostras por canal. Peça menos ciclos.</translation>
</message>
<message>
<source>ruined channel</source>
<translation>canal inutilizado</translation>
</message>
<message>
<source>clipping</source>
<translation>saturação</translation>
</message>
<message>
<source>missing samples</source>
<translation>amostras ausentes</translation>
</message>
<message>
<source>mains hum</source>
<translation>ruído da rede</translation>
</message>
<message>
<source>heartbeat</source>
<translation>batimentos</translation>
</message>
<message>
<source>movement artefact</source>
<translation>artefato de movimento</translation>
</message>
<message>
<source>weak signal</source>
<translation>sinal fraco</translation>
</message>
<message>
<source>low rate</source>
<translation>taxa baixa</translation>
</message>
<message>
<source>already rectified</source>
<translation>já retificado</translation>
</message>
<message>
<source>clipping from limit to limit</source>
<translation>saturação de um limite ao outro</translation>
</message>
<message>
<source>knocks and movement artefact</source>
<translation>batidas no eletrodo e artefato de movimento</translation>
</message>
<message>
<source>mostly hum, as from a loose lead</source>
<translation>quase só ruído da rede, como com um cabo solto</translation>
</message>
<message>
<source>no signal</source>
<translation>sem sinal</translation>
</message>
<message>
<source>Remove the hum</source>
<translation>Remover o ruído da rede</translation>
</message>
<message>
<source>Remove the heartbeat</source>
<translation>Remover os batimentos</translation>
</message>
<message>
<source>Filter from 30 Hz</source>
<translation>Filtrar a partir de 30 Hz</translation>
</message>
<message>
<source>Its bursts and numbers are not the muscle's: {cause}. Check the electrodes, the lead and the gain, and record again.</source>
<translation>As ativações e os números não são do músculo: {cause}. Verifique os eletrodos, o cabo e o ganho, e grave de novo.</translation>
</message>
<message>
<source>The amplifier reached its limit (stretches: {count}). Peaks are cut off there, so amplitudes read too low and frequencies too high. Record with less gain next time.</source>
<translation>O amplificador atingiu seu limite (trechos: {count}). Ali os picos estão cortados, então as amplitudes saem menores e as frequências maiores. Use menos ganho na próxima coleta.</translation>
</message>
<message>
<source>The signal is missing or flat for {seconds:.3g} s in all (stretches: {count}), as when an electrode or a wireless link drops out.</source>
<translation>O sinal está ausente ou plano por {seconds:.3g} s no total (trechos: {count}), como quando um eletrodo ou a conexão sem fio falha.</translation>
</message>
<message>
<source>The signal picks up {figure:g} Hz hum from the mains. It adds to the amplitude of weak bursts and pulls their frequencies towards its own.</source>
<translation>O sinal capta ruído de {figure:g} Hz da rede elétrica. Ele aumenta a amplitude das ativações fracas e puxa as frequências delas para a sua.</translation>
</message>
<message>
<source>A beat repeats {figure:.0f} times a minute, most likely the heart's (in walking, it can be each step's shock). It adds to the amplitude of weak bursts and lowers their frequencies.</source>
<translation>Um batimento se repete {figure:.0f} vezes por minuto, provavelmente o do coração (na marcha, pode ser o impacto de cada passo). Ele aumenta a amplitude das ativações fracas e reduz suas frequências.</translation>
</message>
<message>
<source>Knocks or large, slow swings, as when a cable or an electrode moves (stretches: {count}). Filtering takes out only part of them; check the bursts there.</source>
<translation>Batidas ou oscilações grandes e lentas, como quando um cabo ou eletrodo se move (trechos: {count}). O filtro remove só parte delas; confira as ativações ali.</translation>
</message>
<message>
<source>The strongest activity is only {figure:.0f} dB above the background, so onsets are uncertain. Check the electrodes and the skin preparation.</source>
<translation>A atividade mais forte está só {figure:.0f} dB acima do ruído de fundo, então os inícios são incertos. Confira os eletrodos e o preparo da pele.</translation>
</message>
<message>
<source>At {figure:g} Hz the upper part of the EMG spectrum is not recorded, so mean and median frequency read too low. They need about 1000 Hz.</source>
<translation>A {figure:g} Hz, a parte alta do espectro do EMG não é registrada, então as frequências média e mediana saem menores. Elas precisam de cerca de 1000 Hz.</translation>
</message>
<message>
<source>The signal was rectified or smoothed before it was saved. Timing and amplitude can be measured, but its frequencies are not the muscle's.</source>
<translation>O sinal foi retificado ou suavizado antes de ser salvo. Tempos e amplitudes podem ser medidos, mas as frequências não são as do músculo.</translation>
</message>
<message>
<source>1 muscle</source>
<translation>1 músculo</translation>
</message>
<message>
<source>envelope</source>
<translation>envelope</translation>
</message>
<message>
<source>some are envelopes</source>
<translation>alguns são envelopes</translation>
</message>
<message>
<source>no unit</source>
<translation>sem unidade</translation>
</message>
<message>
<source>gain {gain}</source>
<translation>ganho {gain}</translation>
</message>
<message>
<source>There is no channel "{name}". The channels are: {names}</source>
<translation>Não existe o canal "{name}". Os canais são: {names}</translation>
</message>
<message>
<source>No muscle is in view to find movements on.</source>
<translation>Nenhum músculo está visível para localizar movimentos.</translation>
</message>
<message>
<source>The expected number of bursts must be at least 1.</source>
<translation>O número esperado de ativações deve ser pelo menos 1.</translation>
</message>
<message>
<source>The phases are proposed from the signal: check them.</source>
<translation>As fases são propostas a partir do sinal: confira-as.</translation>
</message>
<message>
<source>The file marks only where phases start, so their ends are estimated.</source>
<translation>O arquivo só marca o início das fases, por isso o fim delas é estimado.</translation>
</message>
<message>
<source>Contractions that lie mostly outside the marked phases: {count}, the first at {time:.0f} s. Check the phases.</source>
<translation>Contrações que ficam, na maior parte, fora das fases marcadas: {count}, a primeira aos {time:.0f} s. Confira as fases.</translation>
</message>
<message>
<source>A pause or a lost signal interrupts a phase. It counts once, without that time.</source>
<translation>Uma pausa ou perda de sinal interrompe uma fase. Ela conta uma só vez, sem esse tempo.</translation>
</message>
<message>
<source>The recording was cut off during the last phase.</source>
<translation>A gravação foi cortada durante a última fase.</translation>
</message>
<message>
<source>holding</source>
<translation>ao manter</translation>
</message>
<message>
<source>relaxing</source>
<translation>ao relaxar</translation>
</message>
<message>
<source>balancing</source>
<translation>ao equilibrar</translation>
</message>
<message>
<source>% MVC</source>
<translation>% CVM</translation>
</message>
<message>
<source>% of the reference effort</source>
<translation>% do esforço de referência</translation>
</message>
<message>
<source>This recording holds no biofeedback exercise.</source>
<translation>Este registro não contém exercício de biofeedback.</translation>
</message>
<message>
<source>The exercise was stopped before its first repetition.</source>
<translation>O exercício foi interrompido antes da primeira repetição.</translation>
</message>
<message>
<source>Time on target</source>
<translation>Tempo no alvo</translation>
</message>
<message>
<source>Mean leeway</source>
<translation>Tolerância média</translation>
</message>
<message>
<source>Mean target</source>
<translation>Alvo médio</translation>
</message>
<message>
<source>Repetitions tried</source>
<translation>Repetições tentadas</translation>
</message>
<message>
<source>Seconds on target</source>
<translation>Segundos no alvo</translation>
</message>
<message>
<source>Seconds of work</source>
<translation>Segundos de trabalho</translation>
</message>
<message>
<source>Reference effort</source>
<translation>Esforço de referência</translation>
</message>
<message>
<source>The numbers are those that the patient saw. Only the chart follows the review.</source>
<translation>Os números são os que o paciente viu. Só o gráfico acompanha a revisão.</translation>
</message>
<message>
<source>The recording holds several exercises, and this is the last.</source>
<translation>O registro contém vários exercícios, e este é o último.</translation>
</message>
<message>
<source>{counted} of {tried} repetitions counted, with {share} of the work time on target ({on} of {all}).</source>
<translation>Repetições válidas: {counted} de {tried}, com {share} do tempo de trabalho no alvo ({on} de {all}).</translation>
</message>
<message>
<source>The patient saw the 100 ms RMS of the signal from 20 to 450 Hz without hum, averaged over 300 ms. A repetition counted once half of its {seconds} s of work had been on target. Pauses and lost signal count neither way.</source>
<translation>O paciente viu o RMS de 100 ms do sinal de 20 a 450 Hz, sem ruído da rede, em média de 300 ms. Uma repetição valeu quando metade dos seus {seconds} s de trabalho ficou no alvo. Pausas e sinal perdido não contam a favor nem contra.</translation>
</message>
<message>
<source>Read the time on target with the target: more time on an easier one is no gain.</source>
<translation>Leia o tempo no alvo junto com o alvo: mais tempo em um alvo mais fácil não é ganho.</translation>
</message>
<message>
<source>A reference effort is no MVC, and may differ from one visit to the next.</source>
<translation>Um esforço de referência não é uma CVM e pode variar de uma consulta para outra.</translation>
</message>
<message>
<source>It ended early, and these totals are of what was done. The plan was {count} × {work} s of work.</source>
<translation>Terminou antes do previsto, e estes totais são do que foi feito. O plano era de {count} × {work} s de trabalho.</translation>
</message>
<message>
<source>The times include {done} s of an unfinished repetition, which the count does not.</source>
<translation>Os tempos incluem {done} s de uma repetição inacabada, que não entra na contagem.</translation>
</message>
<message>
<source>The last repetition had counted when it ended, after {done} s.</source>
<translation>A última repetição já tinha sido contada quando terminou, após {done} s.</translation>
</message>
<message>
<source>The exercise was done with {name}, which is not in view.</source>
<translation>O exercício foi feito com {name}, que não está visível.</translation>
</message>
<message>
<source>Leeway</source>
<translation>Tolerância</translation>
</message>
<message>
<source>Target</source>
<translation>Alvo</translation>
</message>
<message>
<source>{names} was to hold {target}{scale}.</source>
<translation>{names} devia manter {target}{scale}.</translation>
</message>
<message>
<source>{names} was to stay below {target}{scale}.</source>
<translation>{names} devia ficar abaixo de {target}{scale}.</translation>
</message>
<message>
<source>{names} were to share the work 50:50 ± {target}, each in {scale}.</source>
<translation>{names} deviam dividir o trabalho em 50:50 ± {target}, cada um em {scale}.</translation>
</message>
<message>
<source>The target was changed several times, between {low} and {high}, and ended at {last}.</source>
<translation>O alvo foi alterado várias vezes, entre {low} e {high}, e terminou em {last}.</translation>
</message>
<message>
<source>The target was changed from {first} to {last}.</source>
<translation>O alvo foi alterado de {first} para {last}.</translation>
</message>
<message>
<source>% of the two</source>
<translation>% dos dois</translation>
</message>
<message>
<source>On target</source>
<translation>No alvo</translation>
</message>
<message>
<source>Biofeedback</source>
<translation>Biofeedback</translation>
</message>
<message>
<source>Choose the exercise on the Record page. The patient follows a target on the screen, and the repetitions and the time on target are kept with the recording.</source>
<translation>Escolha o exercício na página Gravar. O paciente segue um alvo na tela, e as repetições e o tempo no alvo ficam com o registro.</translation>
</message>
<message>
<source>{time:.1f} s before and after the effort are left out.</source>
<translation>Ficam de fora {time:.1f} s antes e depois do esforço.</translation>
</message>
<message>
<source>{name} is an envelope, which has no frequencies.</source>
<translation>{name} é um envelope, que não tem frequências.</translation>
</message>
<message>
<source>{name} hardly works in the hold, so its frequencies are noise.</source>
<translation>{name} quase não trabalha na sustentação, por isso suas frequências são ruído.</translation>
</message>
<message>
<source>The hold was interrupted, so the muscle may have rested. The time held leaves that out, and the trends end there.</source>
<translation>A sustentação foi interrompida, e o músculo pode ter descansado. O tempo sustentado exclui esse trecho, e as tendências terminam ali.</translation>
</message>
<message>
<source>The recording was cut off, so the hold may have lasted longer.</source>
<translation>A gravação foi cortada, então a sustentação pode ter durado mais.</translation>
</message>
<message>
<source>Time held</source>
<translation>Tempo sustentado</translation>
</message>
<message>
<source>Level in the hold</source>
<translation>Nível na sustentação</translation>
</message>
<message>
<source>Where a muscle lets go, its trends leave that time out: {times}.</source>
<translation>Onde um músculo relaxa, suas tendências deixam esse tempo de fora: {times}.</translation>
</message>
<message>
<source>Start (Hz)</source>
<translation>Início (Hz)</translation>
</message>
<message>
<source>MDF (%/min)</source>
<translation>MDF (%/min)</translation>
</message>
<message>
<source>RMS (%/min)</source>
<translation>RMS (%/min)</translation>
</message>
<message>
<source>Median frequency (MDF) and RMS are measured in 1 s windows of the hold, and a line is fitted to each. Its slope is given as a share of its value at the start, with a 95% interval. Excluded spans, gaps and rejected bursts are left out.</source>
<translation>A frequência mediana (MDF) e o RMS são medidos em janelas de 1 s da sustentação, e uma reta é ajustada a cada um. Sua inclinação é dada como porcentagem do valor inicial, com intervalo de 95%. Trechos excluídos, lacunas e ativações rejeitadas ficam de fora.</translation>
</message>
<message>
<source>Median frequency at the start</source>
<translation>Frequência mediana inicial</translation>
</message>
<message>
<source>Change of median frequency</source>
<translation>Variação da frequência mediana</translation>
</message>
<message>
<source>Amplitude at the start</source>
<translation>Amplitude inicial</translation>
</message>
<message>
<source>Change of amplitude</source>
<translation>Variação da amplitude</translation>
</message>
<message>
<source>The hold lasted {time}.</source>
<translation>A sustentação durou {time}.</translation>
</message>
<message>
<source>{count} holds lasted {time} on average.</source>
<translation>{count} sustentações duraram em média {time}.</translation>
</message>
<message>
<source>Change of median frequency in a minute: {values}.</source>
<translation>Variação da frequência mediana em um minuto: {values}.</translation>
</message>
<message>
<source>Change of amplitude in a minute: {values}.</source>
<translation>Variação da amplitude em um minuto: {values}.</translation>
</message>
<message>
<source>Time in the hold (s)</source>
<translation>Tempo de sustentação (s)</translation>
</message>
<message>
<source>Endurance</source>
<translation>Resistência</translation>
</message>
<message>
<source>Put electrodes on the belly of each muscle, along its fibres. Ask for one steady hold at the same load and joint angle, for as long as it can be kept.</source>
<translation>Coloque os eletrodos no ventre de cada músculo, ao longo das fibras. Peça uma sustentação constante, com a mesma carga e o mesmo ângulo articular, pelo tempo que for possível.</translation>
</message>
<message>
<source>Hold</source>
<translation>Sustentação</translation>
</message>
<message>
<source>Hold steady</source>
<translation>Mantenha firme</translation>
</message>
<message>
<source>0.47 ± 0.14 without pain and 0.90 ± 0.26 with chronic low-back pain, in the lumbar erectors of 130 people each (“Clinical utility of flexion-extension ratio measured by surface electromyography for patients with nonspecific chronic low-back pain”)</source>
<translation>0,47 ± 0,14 sem dor e 0,90 ± 0,26 com dor lombar crônica, nos eretores lombares de 130 pessoas em cada grupo (“Clinical utility of flexion-extension ratio measured by surface electromyography for patients with nonspecific chronic low-back pain”)</translation>
</message>
<message>
<source>Level standing</source>
<translation>Nível em pé</translation>
</message>
<message>
<source>Peak bending</source>
<translation>Pico na flexão</translation>
</message>
<message>
<source>Level hanging</source>
<translation>Nível na flexão total</translation>
</message>
<message>
<source>Peak rising</source>
<translation>Pico na extensão</translation>
</message>
<message>
<source>Relaxation ratio</source>
<translation>Razão de relaxamento</translation>
</message>
<message>
<source>Flexion-extension ratio</source>
<translation>Razão flexão-extensão</translation>
</message>
<message>
<source>Bend / hang</source>
<translation>Flexão / total</translation>
</message>
<message>
<source>Bend / rise</source>
<translation>Flexão / extensão</translation>
</message>
<message>
<source>The relaxation ratio is the peak while bending over the level while hanging. The flexion-extension ratio is the peak while bending over the peak while rising.</source>
<translation>A razão de relaxamento é o pico na flexão sobre o nível na flexão total. A razão flexão-extensão é o pico na flexão sobre o pico na extensão.</translation>
</message>
<message>
<source>In a back that does not fall silent, the signal shows hanging only roughly.</source>
<translation>Em uma coluna cujos músculos não silenciam, o sinal só indica a flexão total aproximadamente.</translation>
</message>
<message>
<source>The relaxation ratio, which is higher the more the back relaxes when hanging, is: {values}.</source>
<translation>A razão de relaxamento, tanto maior quanto mais as costas relaxam na flexão mantida, é: {values}.</translation>
</message>
<message>
<source>The peak when bending, as a share of that when rising, is: {values}.</source>
<translation>O pico ao flexionar, como fração do pico ao subir, é: {values}.</translation>
</message>
<message>
<source>No ratio can be given.</source>
<translation>Não é possível dar nenhuma razão.</translation>
</message>
<message>
<source>Published, no pain</source>
<translation>Publicado, sem dor</translation>
</message>
<message>
<source>Published, back pain</source>
<translation>Publicado, com dor</translation>
</message>
<message>
<source>Peak bending / peak rising</source>
<translation>Pico na flexão / pico na extensão</translation>
</message>
<message>
<source>Flexion-relaxation</source>
<translation>Flexão-relaxamento</translation>
</message>
<message>
<source>Put electrodes on the erector spinae, two fingers to each side of the spine at L3. Ask the patient to stand, bend fully forward with straight knees, hang, and rise, three times.</source>
<translation>Coloque os eletrodos nos eretores da espinha, a dois dedos de cada lado da coluna, em L3. Peça ao paciente que fique em pé, flexione todo o tronco com os joelhos estendidos, fique solto e suba, três vezes.</translation>
</message>
<message>
<source>Stand</source>
<translation>Em pé</translation>
</message>
<message>
<source>Stand upright</source>
<translation>Fique em pé</translation>
</message>
<message>
<source>Bend</source>
<translation>Flexão</translation>
</message>
<message>
<source>Bend slowly forward</source>
<translation>Incline-se devagar para a frente</translation>
</message>
<message>
<source>Hang</source>
<translation>Flexão total</translation>
</message>
<message>
<source>Hang loosely</source>
<translation>Deixe o tronco solto</translation>
</message>
<message>
<source>Rise</source>
<translation>Extensão</translation>
</message>
<message>
<source>Rise slowly</source>
<translation>Suba devagar</translation>
</message>
<message>
<source>Cadence</source>
<translation>Cadência</translation>
</message>
<message>
<source>Stride time</source>
<translation>Tempo da passada</translation>
</message>
<message>
<source>Stance</source>
<translation>Apoio</translation>
</message>
<message>
<source>On at</source>
<translation>Liga em</translation>
</message>
<message>
<source>Off at</source>
<translation>Desliga em</translation>
</message>
<message>
<source>Active in the stride</source>
<translation>Ativo na passada</translation>
</message>
<message>
<source>Active outside the usual timing</source>
<translation>Ativo fora do padrão habitual</translation>
</message>
<message>
<source>Co-contraction in stance</source>
<translation>Cocontração no apoio</translation>
</message>
<message>
<source>Co-contraction in swing</source>
<translation>Cocontração no balanço</translation>
</message>
<message>
<source>Each muscle is laid over its own leg's strides, from one contact to the next. It is on where it has a burst in most of them. Each such stretch's onset and offset are means over the strides, and visits are compared by the longest.</source>
<translation>Cada músculo é sobreposto às passadas da própria perna, de um contato ao seguinte. Está ativo onde tem uma ativação na maioria delas. O início e o fim de cada trecho desses são médias das passadas, e as consultas são comparadas pelo mais longo.</translation>
</message>
<message>
<source>{measure}, right minus left</source>
<translation>{measure}, direita menos esquerda</translation>
</message>
<message>
<source>The cadence was {steps} steps a minute.</source>
<translation>A cadência foi de {steps} passos por minuto.</translation>
</message>
<message>
<source>Cycles: {count}.</source>
<translation>Ciclos: {count}.</translation>
</message>
<message>
<source>Stance took this share of the stride: {values}.</source>
<translation>O apoio ocupou esta parte da passada: {values}.</translation>
</message>
<message>
<source>Most activity outside the usual timing, as a share of the stride: {values}.</source>
<translation>Mais atividade fora do período habitual, como parte da passada: {values}.</translation>
</message>
<message>
<source>Active longest, of the cycle: {values}.</source>
<translation>Ativos por mais tempo, em relação ao ciclo: {values}.</translation>
</message>
<message>
<source>Put electrodes on the same leg muscles of both sides, and record foot contacts with switches, plates or markers. Ask for at least ten strides at a comfortable pace.</source>
<translation>Coloque os eletrodos nos mesmos músculos das duas pernas e registre os contatos do pé com sensores, plataformas ou marcadores. Peça pelo menos dez passadas em ritmo confortável.</translation>
</message>
<message>
<source>Level clenching</source>
<translation>Nível no apertamento</translation>
</message>
<message>
<source>Level on cotton</source>
<translation>Nível no algodão</translation>
</message>
<message>
<source>Clench as a share of cotton</source>
<translation>Apertamento em relação ao algodão</translation>
</message>
<message>
<source>The signal cannot tell a clench on cotton rolls from one on the teeth. If any was on cotton, mark it so.</source>
<translation>O sinal não distingue o apertamento sobre roletes de algodão do apertamento sobre os dentes. Se algum foi sobre algodão, marque-o assim.</translation>
</message>
<message>
<source>A clench is over twice that on cotton, which may have been no full effort.</source>
<translation>Um apertamento passa do dobro do feito no algodão, que pode não ter sido um esforço máximo.</translation>
</message>
<message>
<source>% of the level on cotton</source>
<translation>% do nível no algodão</translation>
</message>
<message>
<source>Asymmetry is 100 (R − L) / (R + L), and the activity index 100 (M − T) / (M + T) of masseter and temporalis over both sides. Levels are taken as a share of those on cotton rolls, where there are any.</source>
<translation>A assimetria é 100 (D − E) / (D + E), e o índice de atividade, 100 (M − T) / (M + T), do masseter e do temporal nos dois lados. Os níveis são tomados em relação aos dos roletes de algodão, quando há.</translation>
</message>
<message>
<source>Of the channels on one muscle, these count: {names}.</source>
<translation>Dos canais de um mesmo músculo, contam estes: {names}.</translation>
</message>
<message>
<source>Asymmetry</source>
<translation>Assimetria</translation>
</message>
<message>
<source>Activity index</source>
<translation>Índice de atividade</translation>
</message>
<message>
<source>{size}% towards the left</source>
<translation>{size}% para a esquerda</translation>
</message>
<message>
<source>{size}% towards the right</source>
<translation>{size}% para a direita</translation>
</message>
<message>
<source>{size}% towards temporalis</source>
<translation>{size}% para o temporal</translation>
</message>
<message>
<source>{size}% towards masseter</source>
<translation>{size}% para o masseter</translation>
</message>
<message>
<source>No index can be given.</source>
<translation>Não é possível dar nenhum índice.</translation>
</message>
<message>
<source>Each level is a share of that on cotton rolls.</source>
<translation>Cada nível é relativo ao dos roletes de algodão.</translation>
</message>
<message>
<source>No clench is marked as on cotton, so levels are compared as recorded.</source>
<translation>Nenhum apertamento está marcado como sobre algodão, por isso os níveis são comparados como foram registrados.</translation>
</message>
<message>
<source>Each level is a share of its MVC.</source>
<translation>Cada nível é relativo à sua CVM.</translation>
</message>
<message>
<source>Asymmetry, of right (+) against left (−): {values}.</source>
<translation>Assimetria, de direita (+) contra esquerda (−): {values}.</translation>
</message>
<message>
<source>The activity index, which sets masseter (+) against temporalis (−), is {value}.</source>
<translation>O índice de atividade, que opõe o masseter (+) ao temporal (−), é de {value}.</translation>
</message>
<message>
<source>Jaw</source>
<translation>Mandíbula</translation>
</message>
<message>
<source>Put electrodes on the masseter and the front of the temporalis of both sides, along their fibres. Ask for a full clench on two cotton rolls, and then on the teeth.</source>
<translation>Coloque os eletrodos no masseter e no temporal anterior dos dois lados, ao longo das fibras. Peça um apertamento máximo sobre dois roletes de algodão e depois sobre os dentes.</translation>
</message>
<message>
<source>Cotton</source>
<translation>Algodão</translation>
</message>
<message>
<source>Clench hard on the cotton rolls</source>
<translation>Aperte com força os roletes de algodão</translation>
</message>
<message>
<source>Clench</source>
<translation>Apertamento</translation>
</message>
<message>
<source>Clench your teeth hard</source>
<translation>Aperte os dentes com força</translation>
</message>
<message>
<source>The muscle that delays were to count from is not in view.</source>
<translation>O músculo a partir do qual os atrasos seriam contados não está visível.</translation>
</message>
<message>
<source>No cue was found, so delays count from {name}.</source>
<translation>Nenhum estímulo foi encontrado, por isso os atrasos contam a partir de {name}.</translation>
</message>
<message>
<source>Delays need a cue, or a second muscle to count from.</source>
<translation>Os atrasos precisam de um estímulo, ou de um segundo músculo como referência.</translation>
</message>
<message>
<source>the cue</source>
<translation>estímulo</translation>
</message>
<message>
<source>A delay runs to the first onset from 0.15 s before the cue to 1.5 s after it; without cues, to the nearest onset within 1 s of the other muscle's. A trial is left out if the muscle was already on, or its signal is missing there.</source>
<translation>O atraso vai até o primeiro início entre 0,15 s antes do estímulo e 1,5 s depois; sem estímulos, até o início mais próximo, a até 1 s do início do outro músculo. Uma tentativa fica de fora se o músculo já estava ativo ou se falta sinal ali.</translation>
</message>
<message>
<source>An onset difference between two muscles has an error of about 12 ms if both start sharply. A weak muscle that rises slowly can be found 100 ms late. Wireless sensors add a fixed delay, often tens of ms, against wired triggers and plates.</source>
<translation>A diferença de início entre dois músculos tem um erro de cerca de 12 ms se ambos começam de modo brusco. Um músculo fraco que sobe devagar pode ser detectado 100 ms mais tarde. Sensores sem fio acrescentam um atraso fixo, muitas vezes de dezenas de ms, em relação a gatilhos e plataformas com fio.</translation>
</message>
<message>
<source>The cues are the events: {names}.</source>
<translation>Os estímulos são os eventos: {names}.</translation>
</message>
<message>
<source>The device's delay of {delay:g} ms is taken off.</source>
<translation>O atraso do aparelho, de {delay:g} ms, foi descontado.</translation>
</message>
<message>
<source>{name} has no onset in any trial.</source>
<translation>{name} não tem início em nenhuma tentativa.</translation>
</message>
<message>
<source>Median delay</source>
<translation>Atraso mediano</translation>
</message>
<message>
<source>Shortest delay</source>
<translation>Menor atraso</translation>
</message>
<message>
<source>Longest delay</source>
<translation>Maior atraso</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>Median delay from {zero}: {values}.</source>
<translation>Atraso mediano ({zero} = 0): {values}.</translation>
</message>
<message>
<source>Trials measured: {counts} of {trials}.</source>
<translation>Tentativas medidas: {counts} de {trials}.</translation>
</message>
<message>
<source>Each trial</source>
<translation>Cada tentativa</translation>
</message>
<message>
<source>When each muscle starts</source>
<translation>Quando cada músculo começa</translation>
</message>
<message>
<source>Delay from {zero} (ms)</source>
<translation>Atraso em ms ({zero} = 0)</translation>
</message>
<message>
<source>Onset timing</source>
<translation>Tempo de início</translation>
</message>
<message>
<source>Put electrodes on each muscle to be timed. From a relaxed start, ask for a quick movement at each cue, about ten times.</source>
<translation>Coloque os eletrodos em cada músculo a cronometrar. Partindo do repouso, peça um movimento rápido a cada estímulo, cerca de dez vezes.</translation>
</message>
<message>
<source>Cue</source>
<translation>Estímulo</translation>
</message>
<message>
<source>Move now</source>
<translation>Mova agora</translation>
</message>
<message>
<source>Level at rest, before</source>
<translation>Nível no repouso inicial</translation>
</message>
<message>
<source>Peak of the flicks</source>
<translation>Pico das contrações rápidas</translation>
</message>
<message>
<source>Level in the holds</source>
<translation>Nível nas sustentações</translation>
</message>
<message>
<source>Level in the long hold</source>
<translation>Nível na sustentação longa</translation>
</message>
<message>
<source>Level at rest, after</source>
<translation>Nível no repouso final</translation>
</message>
<message>
<source>Time to relax after a flick</source>
<translation>Tempo para relaxar após a contração rápida</translation>
</message>
<message>
<source>Time to relax after a hold</source>
<translation>Tempo para relaxar após a sustentação</translation>
</message>
<message>
<source>96 healthy nulliparous women of 22–27, with a vaginal probe; Oleksy and others 2020, doi 10.1097/MD.0000000000019060</source>
<translation>96 mulheres nulíparas saudáveis de 22–27 anos, com sonda vaginal; Oleksy e outros 2020, doi 10.1097/MD.0000000000019060</translation>
</message>
<message>
<source>{measure}, {name}: no clear fall back to rest in {count} of {all}.</source>
<translation>{measure}, {name}: sem retorno claro ao repouso em {count} de {all}.</translation>
</message>
<message>
<source>The published values are mean amplitudes, and these are RMS.</source>
<translation>Os valores publicados são amplitudes médias, e estes são RMS.</translation>
</message>
<message>
<source>The time to relax is that of the fall from 80% to 20% of the contraction's height above rest.</source>
<translation>O tempo para relaxar é o da queda de 80% a 20% da altura da contração acima do repouso.</translation>
</message>
<message>
<source>Phase</source>
<translation>Fase</translation>
</message>
<message>
<source>Published</source>
<translation>Publicado</translation>
</message>
<message>
<source>Relaxing, flick</source>
<translation>Relaxar, rápida</translation>
</message>
<message>
<source>Relaxing, hold</source>
<translation>Relaxar, sustentada</translation>
</message>
<message>
<source>Activity at rest was {values}.</source>
<translation>A atividade em repouso foi de {values}.</translation>
</message>
<message>
<source>{value} before</source>
<translation>{value} antes</translation>
</message>
<message>
<source>{value} after</source>
<translation>{value} depois</translation>
</message>
<message>
<source>Contracting, it reached {values}.</source>
<translation>Ao contrair, chegou a {values}.</translation>
</message>
<message>
<source>{value} in the flicks</source>
<translation>{value} nas contrações rápidas</translation>
</message>
<message>
<source>{value} in the holds</source>
<translation>{value} nas sustentações</translation>
</message>
<message>
<source>{value} in the long hold</source>
<translation>{value} na sustentação longa</translation>
</message>
<message>
<source>Relaxing took {values}.</source>
<translation>O relaxamento levou {values}.</translation>
</message>
<message>
<source>{value} after a flick</source>
<translation>{value} após a contração rápida</translation>
</message>
<message>
<source>{value} after a hold</source>
<translation>{value} após a sustentação</translation>
</message>
<message>
<source>Amplitude ({unit})</source>
<translation>Amplitude ({unit})</translation>
</message>
<message>
<source>Published, mean ± SD</source>
<translation>Publicado, média ± DP</translation>
</message>
<message>
<source>Use a vaginal or anal probe, or two electrodes beside the perineum. Ask for a minute of rest, five quick squeezes, five holds of ten seconds, a hold of a minute, and a minute of rest.</source>
<translation>Use uma sonda vaginal ou anal, ou dois eletrodos ao lado do períneo. Peça um minuto de repouso, cinco contrações rápidas, cinco sustentações de dez segundos, uma sustentação de um minuto e um minuto de repouso.</translation>
</message>
<message>
<source>Rest before</source>
<translation>Repouso inicial</translation>
</message>
<message>
<source>Relax completely</source>
<translation>Relaxe completamente</translation>
</message>
<message>
<source>Flick</source>
<translation>Rápida</translation>
</message>
<message>
<source>Squeeze quickly, and let go</source>
<translation>Contraia rápido e solte</translation>
</message>
<message>
<source>Squeeze and hold</source>
<translation>Contraia e segure</translation>
</message>
<message>
<source>Long hold</source>
<translation>Sustentação longa</translation>
</message>
<message>
<source>Squeeze, and hold for a minute</source>
<translation>Contraia e segure por um minuto</translation>
</message>
<message>
<source>Rest after</source>
<translation>Repouso final</translation>
</message>
<message>
<source>Peak amplitude</source>
<translation>Amplitude de pico</translation>
</message>
<message>
<source>The same muscle on the other side is missing for: {names}.</source>
<translation>Falta o mesmo músculo do outro lado para: {names}.</translation>
</message>
<message>
<source>Hardly above rest, so the peak is largely noise: {names}.</source>
<translation>Mal passa do repouso, por isso o pico é em grande parte ruído: {names}.</translation>
</message>
<message>
<source>A limb symmetry of 90%, often used as a goal, comes from strength and hop tests, not from EMG.</source>
<translation>A simetria de 90% entre os membros, muito usada como meta, vem de testes de força e de salto, não da EMG.</translation>
</message>
<message>
<source>The muscles worked in turn, so each is measured in its own efforts.</source>
<translation>Os músculos trabalharam um de cada vez, por isso cada um é medido nos seus próprios esforços.</translation>
</message>
<message>
<source>The sides worked in turn, so each is measured in its own efforts.</source>
<translation>Os lados trabalharam um de cada vez, por isso cada um é medido nos próprios esforços.</translation>
</message>
<message>
<source>Right as a share of left</source>
<translation>Direita em relação à esquerda</translation>
</message>
<message>
<source>Affected as a share of unaffected</source>
<translation>Afetado em relação ao não afetado</translation>
</message>
<message>
<source>L / R</source>
<translation>E / D</translation>
</message>
<message>
<source>R / L</source>
<translation>D / E</translation>
</message>
<message>
<source>One effort was measured.</source>
<translation>Foi medido um esforço.</translation>
</message>
<message>
<source>{count} efforts were measured.</source>
<translation>Foram medidos {count} esforços.</translation>
</message>
<message>
<source>Peak amplitude: {values}.</source>
<translation>Amplitude de pico: {values}.</translation>
</message>
<message>
<source>The right side's peak as a share of the left's: {values}.</source>
<translation>Pico do lado direito em relação ao do esquerdo: {values}.</translation>
</message>
<message>
<source>The affected left side's peak as a share of the right's: {values}.</source>
<translation>Pico do lado esquerdo, afetado, em relação ao do direito: {values}.</translation>
</message>
<message>
<source>The affected right side's peak as a share of the left's: {values}.</source>
<translation>Pico do lado direito, afetado, em relação ao do esquerdo: {values}.</translation>
</message>
<message>
<source>Each side is taken as a share of its own MVC in: {names}.</source>
<translation>Cada lado é tomado em relação à própria CVM em: {names}.</translation>
</message>
<message>
<source>The sides are compared as recorded.</source>
<translation>Os lados são comparados tal como registrados.</translation>
</message>
<message>
<source>Left and right</source>
<translation>Esquerda e direita</translation>
</message>
<message>
<source>Put electrodes on the same muscle of both sides, at mirrored places along its fibres. Ask for three full efforts of about five seconds, with ten or more between them.</source>
<translation>Coloque eletrodos no mesmo músculo dos dois lados, em posições espelhadas ao longo das fibras. Peça três esforços máximos de cerca de cinco segundos, com dez ou mais entre eles.</translation>
</message>
<message>
<source>Effort</source>
<translation>Esforço</translation>
</message>
<message>
<source>Each repeat</source>
<translation>Cada repetição</translation>
</message>
<message>
<source>Mean ± SD</source>
<translation>Média ± DP</translation>
</message>
<message>
<source>Amplitude and phases</source>
<translation>Amplitude e fases</translation>
</message>
<message>
<source>a muscle</source>
<translation>um músculo</translation>
</message>
<message>
<source>a muscle on the left</source>
<translation>um músculo à esquerda</translation>
</message>
<message>
<source>a muscle on the right</source>
<translation>um músculo à direita</translation>
</message>
<message>
<source>The effort comes and goes, so this is not a steady hold.</source>
<translation>O esforço vai e vem, portanto esta não é uma sustentação constante.</translation>
</message>
<message>
<source>Brief activity, such as a cough or the end of a movement, raises the level of a quiet phase. Correct the phase, or exclude that stretch.</source>
<translation>Uma atividade breve, como uma tosse ou o fim de um movimento, eleva o nível de uma fase calma. Corrija a fase ou exclua esse trecho.</translation>
</message>
<message>
<source>No channel is named as: {muscles}.</source>
<translation>Nenhum canal está identificado como: {muscles}.</translation>
</message>
<message>
<source>Phases not found: {phases}.</source>
<translation>Fases não encontradas: {phases}.</translation>
</message>
<message>
<source>One phase fills the recording, so there is no rest to check by.</source>
<translation>Uma fase ocupa todo o registro, por isso não há repouso para comparar.</translation>
</message>
<message>
<source>No muscle contracts at all, so these numbers are of rest.</source>
<translation>Nenhum músculo se contrai, então estes números são do repouso.</translation>
</message>
<message>
<source>No muscle contracts in these, so they are left out: {phases}.</source>
<translation>Nenhum músculo se contrai nestas fases, que por isso ficam de fora: {phases}.</translation>
</message>
<message>
<source>No muscle contracts in these, which lowers the means: {phases}.</source>
<translation>Nenhum músculo se contrai nestas fases, o que reduz as médias: {phases}.</translation>
</message>
<message>
<source>The effort fills only part of these, which lowers their level: {phases}. Check the phases.</source>
<translation>O esforço ocupa só parte destas fases, o que reduz seu nível: {phases}. Confira as fases.</translation>
</message>
<message>
<source>{phase} at {time:.0f} s</source>
<translation>{phase} aos {time:.0f} s</translation>
</message>
<message>
<source>{measure}, of the reference</source>
<translation>{measure}, em relação à referência</translation>
</message>
<message>
<source>{name} has too little signal for: {measure}.</source>
<translation>{name} tem pouco sinal para: {measure}.</translation>
</message>
<message>
<source>The unit is not known, so the ratios hold only if the gains are alike.</source>
<translation>A unidade é desconhecida; as razões só valem se os ganhos forem iguais.</translation>
</message>
<message>
<source>Not compared, as they are not known to be on one scale: {names}. Set their unit, or an MVC for each.</source>
<translation>Não comparados, pois não se sabe se estão na mesma escala: {names}. Defina a unidade deles, ou uma CVM para cada um.</translation>
</message>
<message>
<source>{measure}, as published: {value}.</source>
<translation>{measure}, valor publicado: {value}.</translation>
</message>
<message>
<source>The repeats differ over threefold in {names}. Check each in the signal.</source>
<translation>As repetições diferem mais de três vezes em {names}. Confira cada uma no sinal.</translation>
</message>
<message>
<source>EMG amplitude is not strength. Microvolts change with electrode place, skin and probe, so between visits or sides they compare only roughly. Ratios, timing and % MVC compare better.</source>
<translation>A amplitude da EMG não é força. Os microvolts mudam com a posição do eletrodo, a pele e a sonda, por isso a comparação entre consultas ou lados é só aproximada. Razões, tempos e % da CVM são mais comparáveis.</translation>
</message>
<message>
<source>A peak is the highest 500 ms RMS of the cleaned signal in a phase, and a level the RMS over the whole of it. Each is the mean over the repeats, and a ratio is of those means. Excluded spans, gaps and rejected bursts are left out.</source>
<translation>O pico é o maior RMS de 500 ms do sinal limpo em uma fase, e o nível é o RMS de toda ela. Cada um é a média das repetições, e uma razão é a dessas médias. Trechos excluídos, lacunas e ativações rejeitadas ficam de fora.</translation>
</message>
<message>
<source>{text} (doubtful)</source>
<translation>{text} (duvidoso)</translation>
</message>
<message>
<source>95%: {low} to {high}</source>
<translation>95%: {low} a {high}</translation>
</message>
<message>
<source>{count}, from {low} to {high}</source>
<translation>{count}, de {low} a {high}</translation>
</message>
<message>
<source>Repeats</source>
<translation>Repetições</translation>
</message>
<message>
<source>Electrode</source>
<translation>Eletrodo</translation>
</message>
<message>
<source>minus</source>
<translation>menos</translation>
</message>
<message>
<source>optional</source>
<translation>opcional</translation>
</message>
<message>
<source>Bipolar pair</source>
<translation>Par bipolar</translation>
</message>
<message>
<source>The difference of two electrodes over one muscle cancels what both pick up.</source>
<translation>A diferença entre dois eletrodos sobre um músculo cancela o que ambos captam.</translation>
</message>
<message>
<source>Add</source>
<translation>Adicionar</translation>
</message>
<message>
<source>Name</source>
<translation>Nome</translation>
</message>
<message>
<source>Add bipolar pair</source>
<translation>Adicionar par bipolar</translation>
</message>
<message>
<source>Add events</source>
<translation>Adicionar eventos</translation>
</message>
<message>
<source>Events added: {count} of {found}.</source>
<translation>Eventos adicionados: {count} de {found}.</translation>
</message>
<message>
<source>Events from a channel</source>
<translation>Eventos de um canal</translation>
</message>
<message>
<source>Each code, or each pulse, of a trigger or a foot switch becomes an event.</source>
<translation>Cada código, ou cada pulso, de um gatilho ou sensor de pé vira um evento.</translation>
</message>
<message>
<source>Events from a file</source>
<translation>Eventos de um arquivo</translation>
</message>
<message>
<source>Reading {name}</source>
<translation>Lendo {name}</translation>
</message>
<message>
<source>Import bursts</source>
<translation>Importar ativações</translation>
</message>
<message>
<source>Bursts from CSV, EDF+, MNE or BIDS</source>
<translation>Ativações de CSV, EDF+, MNE ou BIDS</translation>
</message>
<message>
<source>Add a recording</source>
<translation>Adicionar um registro</translation>
</message>
<message>
<source>It starts later by</source>
<translation>Começa depois de</translation>
</message>
<message>
<source>Rate, if it has none</source>
<translation>Taxa, se não tiver</translation>
</message>
<message>
<source>The channels of {name} join this timeline. Give a negative offset if it started earlier.</source>
<translation>Os canais de {name} entram nesta linha do tempo. Informe um valor negativo se ele começou antes.</translation>
</message>
<message>
<source>Process a folder</source>
<translation>Processar uma pasta</translation>
</message>
<message>
<source>Folder of recordings</source>
<translation>Pasta de registros</translation>
</message>
<message>
<source>Folder for the tables</source>
<translation>Pasta para as tabelas</translation>
</message>
<message>
<source>{name}, inside the folder above</source>
<translation>{name}, dentro da pasta acima</translation>
</message>
<message>
<source>As each file has it</source>
<translation>Como está em cada arquivo</translation>
</message>
<message>
<source>Preset</source>
<translation>Predefinição</translation>
</message>
<message>
<source>Rate, for files without one</source>
<translation>Taxa, para arquivos sem ela</translation>
</message>
<message>
<source>Start</source>
<translation>Iniciar</translation>
</message>
<message>
<source>Files that are done already are not done again.</source>
<translation>Arquivos já processados não são refeitos.</translation>
</message>
<message>
<source>Stop</source>
<translation>Parar</translation>
</message>
<message>
<source>Corrections that you have made in any of the files are kept.</source>
<translation>As correções que você fez em qualquer dos arquivos são mantidas.</translation>
</message>
<message>
<source>Files</source>
<translation>Arquivos</translation>
</message>
<message>
<source>File</source>
<translation>Arquivo</translation>
</message>
<message>
<source>Doubtful bursts</source>
<translation>Ativações duvidosas</translation>
</message>
<message>
<source>Problem</source>
<translation>Problema</translation>
</message>
<message>
<source>Go through them, most doubtful first</source>
<translation>Percorrer, dos mais duvidosos aos menos</translation>
</message>
<message>
<source>Choose a folder of recordings.</source>
<translation>Escolha uma pasta de registros.</translation>
</message>
<message>
<source>Working…</source>
<translation>Processando…</translation>
</message>
<message>
<source>Stopped. Start takes up where it left off.</source>
<translation>Interrompido. Iniciar retoma de onde parou.</translation>
</message>
<message>
<source>Files done: {done}; failed: {failed}. The table of all bursts is {path}</source>
<translation>Arquivos processados: {done}; com falha: {failed}. A tabela de todas as ativações é {path}</translation>
</message>
<message>
<source>Cycle starts</source>
<translation>Inícios dos ciclos</translation>
</message>
<message>
<source>Time</source>
<translation>Tempo</translation>
</message>
<message>
<source>Move here</source>
<translation>Mover para cá</translation>
</message>
<message>
<source>Change cycles</source>
<translation>Alterar ciclos</translation>
</message>
<message>
<source>lasts {length:.3f} s</source>
<translation>dura {length:.3f} s</translation>
</message>
<message>
<source>Name events</source>
<translation>Nomear eventos</translation>
</message>
<message>
<source>Pooled as</source>
<translation>Grupo</translation>
</message>
<message>
<source>Name a code, such as “left press”. To take several codes together, give them the same pool, such as “any press”. Commas put a code in several pools.</source>
<translation>Dê nome a um código, como “botão esquerdo”. Para juntar vários códigos, dê a eles o mesmo grupo, como “qualquer botão”. Com vírgulas, um código entra em vários grupos.</translation>
</message>
<message>
<source>Rarer codes that are not listed: {count}.</source>
<translation>Códigos mais raros, fora da lista: {count}.</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>There are no events yet. Add them from a channel or a file.</source>
<translation>Ainda não há eventos. Adicione-os de um canal ou de um arquivo.</translation>
</message>
<message>
<source>Export</source>
<translation>Exportar</translation>
</message>
<message>
<source>Format</source>
<translation>Formato</translation>
</message>
<message>
<source>As before: {format}</source>
<translation>Como antes: {format}</translation>
</message>
<message>
<source>Channels</source>
<translation>Canais</translation>
</message>
<message>
<source>Labels</source>
<translation>Rótulos</translation>
</message>
<message>
<source>(no label)</source>
<translation>(sem rótulo)</translation>
</message>
<message>
<source>Only from</source>
<translation>Somente de</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>To</source>
<translation>Até</translation>
</message>
<message>
<source>Padding</source>
<translation>Margem</translation>
</message>
<message>
<source>Semicolons and decimal commas</source>
<translation>Ponto e vírgula, e vírgula decimal</translation>
</message>
<message>
<source>Save as</source>
<translation>Salvar como</translation>
</message>
<message>
<source>Padding each side</source>
<translation>Margem de cada lado</translation>
</message>
<message>
<source>to</source>
<translation>até</translation>
</message>
<message>
<source>Exporting</source>
<translation>Exportando</translation>
</message>
<message>
<source>Bursts to export: {count}, of which not yet checked: {unchecked}. Rejected bursts, and those that touch an excluded span, are left out.</source>
<translation>Ativações a exportar: {count}, das quais ainda não conferidas: {unchecked}. As rejeitadas, e as que tocam um trecho descartado, ficam de fora.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos os arquivos</translation>
</message>
<message>
<source>{name} already exists.</source>
<translation>{name} já existe.</translation>
</message>
<message>
<source>Replace it</source>
<translation>Substituir</translation>
</message>
<message>
<source>Find a known number of bursts</source>
<translation>Achar um número conhecido de ativações</translation>
</message>
<message>
<source>Fit to my corrections</source>
<translation>Ajustar às minhas correções</translation>
</message>
<message>
<source>Bursts on each channel</source>
<translation>Ativações em cada canal</translation>
</message>
<message>
<source>Use these settings</source>
<translation>Usar estes ajustes</translation>
</message>
<message>
<source>Trying settings…</source>
<translation>Testando ajustes…</translation>
</message>
<message>
<source>No setting of this method does better than the present ones. Bursts: {counts}.</source>
<translation>Nenhum ajuste deste método supera os atuais. Ativações: {counts}.</translation>
</message>
<message>
<source>Proposed</source>
<translation>Proposta</translation>
</message>
<message>
<source>Bursts would then be: {counts}. Added: {added}; removed: {removed}; markers moved by over 25 ms: {moved}. Your checked bursts stay as they are. The viewer shows the proposal under each signal.</source>
<translation>As ativações passariam a ser: {counts}. Adicionadas: {added}; removidas: {removed}; marcadores movidos mais de 25 ms: {moved}. As que você conferiu ficam como estão. O visualizador mostra a proposta sob cada sinal.</translation>
</message>
<message>
<source>Drag an edge, or the middle</source>
<translation>Arrastar uma borda, ou o meio</translation>
</message>
<message>
<source>Move a marker, or the whole burst</source>
<translation>Mover um marcador, ou a ativação inteira</translation>
</message>
<message>
<source>Drag on empty signal</source>
<translation>Arrastar no sinal vazio</translation>
</message>
<message>
<source>Draw a burst</source>
<translation>Desenhar uma ativação</translation>
</message>
<message>
<source>Shift+drag</source>
<translation>Shift+arrastar</translation>
</message>
<message>
<source>Select a span, and the bursts in it</source>
<translation>Selecionar um trecho e suas ativações</translation>
</message>
<message>
<source>Ctrl+click</source>
<translation>Ctrl+clique</translation>
</message>
<message>
<source>Select several bursts</source>
<translation>Selecionar várias ativações</translation>
</message>
<message>
<source>Drag a phase's end, or its middle</source>
<translation>Arrastar a borda ou o meio de uma fase</translation>
</message>
<message>
<source>Move that end, or the whole phase</source>
<translation>Mover essa borda ou a fase inteira</translation>
</message>
<message>
<source>Ctrl+drag a phase</source>
<translation>Ctrl+arrastar uma fase</translation>
</message>
<message>
<source>Part it from its neighbours</source>
<translation>Separá-la das vizinhas</translation>
</message>
<message>
<source>Drag on the empty strip of phases</source>
<translation>Arrastar na faixa de fases vazia</translation>
</message>
<message>
<source>Draw a phase</source>
<translation>Desenhar uma fase</translation>
</message>
<message>
<source>Drag the dashed line up or down</source>
<translation>Arrastar a linha tracejada</translation>
</message>
<message>
<source>Move the threshold</source>
<translation>Mover o limiar</translation>
</message>
<message>
<source>Wheel</source>
<translation>Roda</translation>
</message>
<message>
<source>Zoom in time</source>
<translation>Ampliar no tempo</translation>
</message>
<message>
<source>Shift+wheel, or right-drag</source>
<translation>Shift+roda, ou arrastar com o botão direito</translation>
</message>
<message>
<source>Pan</source>
<translation>Deslocar</translation>
</message>
<message>
<source>Ctrl+wheel</source>
<translation>Ctrl+roda</translation>
</message>
<message>
<source>Change a channel's scale</source>
<translation>Mudar a escala de um canal</translation>
</message>
<message>
<source>Keys and mouse</source>
<translation>Teclado e mouse</translation>
</message>
<message>
<source>History of this burst</source>
<translation>Histórico desta ativação</translation>
</message>
<message>
<source>Free software under the MIT licence. It uses Qt under the LGPL.</source>
<translation>Software livre sob a licença MIT. Usa o Qt sob a LGPL.</translation>
</message>
<message>
<source>The Portuguese translation was made by a language model.</source>
<translation>A tradução para o português foi feita por um modelo de linguagem.</translation>
</message>
<message>
<source>How to read {name}</source>
<translation>Como ler {name}</translation>
</message>
<message>
<source>Gain</source>
<translation>Ganho</translation>
</message>
<message>
<source>{gain}, by channel</source>
<translation>{gain}, conforme o canal</translation>
</message>
<message>
<source>Multiplier</source>
<translation>Multiplicador</translation>
</message>
<message>
<source>As found</source>
<translation>Como detectado</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidade</translation>
</message>
<message>
<source>Unknown (a.u.)</source>
<translation>Desconhecida (a.u.)</translation>
</message>
<message>
<source>Time column</source>
<translation>Coluna de tempo</translation>
</message>
<message>
<source>Time unit</source>
<translation>Unidade de tempo</translation>
</message>
<message>
<source>Samples</source>
<translation>Amostras</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Point</source>
<translation>Ponto</translation>
</message>
<message>
<source>Comma</source>
<translation>Vírgula</translation>
</message>
<message>
<source>Text encoding</source>
<translation>Codificação do texto</translation>
</message>
<message>
<source>Sampling rate (Hz)</source>
<translation>Taxa de amostragem (Hz)</translation>
</message>
<message>
<source>Unit, if not stated</source>
<translation>Unidade, se não informada</translation>
</message>
<message>
<source>The file's first rows</source>
<translation>As primeiras linhas do arquivo</translation>
</message>
<message>
<source>The answers that you gave for the last file like this one are filled in.</source>
<translation>As respostas que você deu para o último arquivo como este já estão preenchidas.</translation>
</message>
<message>
<source>Open</source>
<translation>Abrir</translation>
</message>
<message>
<source>needed</source>
<translation>obrigatória</translation>
</message>
<message>
<source>Channels: {count}. Length: {duration:.1f} s at {rate} Hz.</source>
<translation>Canais: {count}. Duração: {duration:.1f} s a {rate} Hz.</translation>
</message>
<message>
<source>Type the sampling rate. It is in the settings of the program that made the recording.</source>
<translation>Digite a taxa de amostragem. Ela está nas configurações do programa que fez o registro.</translation>
</message>
<message>
<source>{rate}, a guess</source>
<translation>{rate}, um palpite</translation>
</message>
<message>
<source>{rate}, from the file</source>
<translation>{rate}, do arquivo</translation>
</message>
<message>
<source>Kind</source>
<translation>Tipo</translation>
</message>
<message>
<source>Muscle (envelope)</source>
<translation>Músculo (envelope)</translation>
</message>
<message>
<source>Sample number</source>
<translation>Número da amostra</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>Back</source>
<translation>Voltar</translation>
</message>
<message>
<source>Browse…</source>
<translation>Procurar…</translation>
</message>
<message>
<source>Say where to save it.</source>
<translation>Informe onde salvar.</translation>
</message>
<message>
<source>You type the sampling rate next.</source>
<translation>Em seguida você digita a taxa de amostragem.</translation>
</message>
<message>
<source>not measured</source>
<translation>não medido</translation>
</message>
<message>
<source>bursts: {count}</source>
<translation>ativações: {count}</translation>
</message>
<message>
<source>Choose the one that matches what was recorded.</source>
<translation>Escolha a que corresponde ao que foi registrado.</translation>
</message>
<message>
<source>The first {shown} of {count} are shown.</source>
<translation>São mostrados os {shown} primeiros de {count}.</translation>
</message>
<message>
<source>It holds for them all; to answer for each, press "None of these…".</source>
<translation>A resposta vale para todos; para responder por canal, clique em "Nenhuma destas…".</translation>
</message>
<message>
<source>None of these…</source>
<translation>Nenhuma destas…</translation>
</message>
<message>
<source>Each row is drawn as it would be; the blue bar is the burst as it is now. Click a row to leave it out.</source>
<translation>Cada linha é desenhada como ficaria; a barra azul é a ativação como está agora. Clique em uma linha para deixá-la de fora.</translation>
</message>
<message>
<source>Tune the method instead…</source>
<translation>Em vez disso, ajustar o método…</translation>
</message>
<message>
<source>Tunes the method to the bursts that you have checked.</source>
<translation>Ajusta o método às ativações que você conferiu.</translation>
</message>
<message>
<source>Corrections repeated: {count}.</source>
<translation>Correções repetidas: {count}.</translation>
</message>
<message>
<source>Correct these ({count})</source>
<translation>Corrigir estas ({count})</translation>
</message>
<message>
<source>Leave them all</source>
<translation>Deixar todas como estão</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>After page one</source>
<translation>Depois da primeira página</translation>
</message>
<message>
<source>Make the report</source>
<translation>Gerar o relatório</translation>
</message>
<message>
<source>your name; it signs corrections too</source>
<translation>seu nome; assina também as correções</translation>
</message>
<message>
<source>Review &gt; My name changes that later.</source>
<translation>Revisar &gt; Meu nome altera isso depois.</translation>
</message>
<message>
<source>the patient's last</source>
<translation>a última do paciente</translation>
</message>
<message>
<source>optional: its recording, to compare with</source>
<translation>opcional: o registro dela, para comparar</translation>
</message>
<message>
<source>Paper</source>
<translation>Papel</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>Open it when it is ready</source>
<translation>Abrir quando estiver pronto</translation>
</message>
<message>
<source>Clinic's name and logo…</source>
<translation>Nome e logotipo da clínica…</translation>
</message>
<message>
<source>Change the report's heading</source>
<translation>Alterar o cabeçalho do relatório</translation>
</message>
<message>
<source>Logo</source>
<translation>Logotipo</translation>
</message>
<message>
<source>Making the preview…</source>
<translation>Preparando a prévia…</translation>
</message>
<message>
<source>Pages: {count}.</source>
<translation>Páginas: {count}.</translation>
</message>
<message>
<source>Making the report</source>
<translation>Gerando o relatório</translation>
</message>
<message>
<source>Simulate bursts</source>
<translation>Simular ativações</translation>
</message>
<message>
<source>Seed</source>
<translation>Semente</translation>
</message>
<message>
<source>Cycles of rest and activity with known edges, without noise and at four noise levels.</source>
<translation>Ciclos de repouso e atividade com bordas conhecidas, sem ruído e em quatro níveis de ruído.</translation>
</message>
<message>
<source>Not saved</source>
<translation>Não salvo</translation>
</message>
<message>
<source>Saving…</source>
<translation>Salvando…</translation>
</message>
<message>
<source>Saved</source>
<translation>Salvo</translation>
</message>
<message>
<source>No changes</source>
<translation>Sem alterações</translation>
</message>
<message>
<source>Saved {path}</source>
<translation>Salvo em {path}</translation>
</message>
<message>
<source>Also reject {count} like these?</source>
<translation>Rejeitar também {count} como estas?</translation>
</message>
<message>
<source>Also merge {count} like these?</source>
<translation>Unir também {count} como estas?</translation>
</message>
<message>
<source>Also split {count} like these?</source>
<translation>Dividir também {count} como estas?</translation>
</message>
<message>
<source>Also move {count} like these?</source>
<translation>Mover também {count} como estas?</translation>
</message>
<message>
<source>Also add {count} like these?</source>
<translation>Adicionar também {count} como estas?</translation>
</message>
<message>
<source>Also correct {count} like these?</source>
<translation>Corrigir também {count} como estas?</translation>
</message>
<message>
<source>Choose the task</source>
<translation>Escolher a tarefa</translation>
</message>
<message>
<source>The file gives no unit, so amplitudes are in arbitrary units (a.u.).</source>
<translation>O arquivo não informa a unidade, então as amplitudes estão em unidades arbitrárias (a.u.).</translation>
</message>
<message>
<source>Simulated data: no person was recorded.</source>
<translation>Dados simulados: nenhuma pessoa foi registrada.</translation>
</message>
<message>
<source>No channel looks like a muscle. If one is, tick it and set its kind under Channels.</source>
<translation>Nenhum canal parece ser de músculo. Se algum for, marque-o e defina o tipo em Canais.</translation>
</message>
<message>
<source>This file has a filed copy ({places}). Corrections made here do not reach it.</source>
<translation>Este arquivo tem uma cópia arquivada ({places}). As correções feitas aqui não chegam a ela.</translation>
</message>
<message>
<source>The muscles that this equipment last had can be used again.</source>
<translation>Os músculos do último uso deste equipamento podem ser usados de novo.</translation>
</message>
<message>
<source>No on/off pattern in {names}: only rest, noise or one unbroken hold.</source>
<translation>Sem alternância entre atividade e repouso em {names}: só repouso, ruído ou uma contração contínua.</translation>
</message>
<message>
<source>Not cleaned yet</source>
<translation>Ainda sem limpeza</translation>
</message>
<message>
<source>Raw signal</source>
<translation>Sinal bruto</translation>
</message>
<message>
<source>Finding bursts</source>
<translation>Localizando ativações</translation>
</message>
<message>
<source>Year, month, day.</source>
<translation>Ano, mês, dia.</translation>
</message>
<message>
<source>Give the date as year, month and day, such as {day}.</source>
<translation>Informe a data como ano, mês e dia, como em {day}.</translation>
</message>
<message>
<source>{day} has not come yet.</source>
<translation>O dia {day} ainda não chegou.</translation>
</message>
<message>
<source>One visit for each date</source>
<translation>Uma consulta para cada data</translation>
</message>
<message>
<source>Add recordings</source>
<translation>Adicionar registros</translation>
</message>
<message>
<source>These are the files' own dates, which copying can have changed.</source>
<translation>Estas são as datas dos próprios arquivos, que uma cópia pode ter alterado.</translation>
</message>
<message>
<source>Files without one take the date above.</source>
<translation>Os arquivos sem data ficam com a data acima.</translation>
</message>
<message>
<source>Files of a day that has a visit join it.</source>
<translation>Os arquivos de um dia que já tem consulta entram nela.</translation>
</message>
<message>
<source>It joins the visit of that day.</source>
<translation>Entra na consulta desse dia.</translation>
</message>
<message>
<source>It makes a new visit.</source>
<translation>Cria uma nova consulta.</translation>
</message>
<message>
<source>This is the file's own date, which copying can have changed.</source>
<translation>Esta é a data do próprio arquivo, que uma cópia pode ter alterado.</translation>
</message>
<message>
<source>Export patient</source>
<translation>Exportar paciente</translation>
</message>
<message>
<source>Without identity, for a study or a colleague</source>
<translation>Sem identificação, para um estudo ou um colega</translation>
</message>
<message>
<source>With identity, for the patient or another clinic</source>
<translation>Com identificação, para o paciente ou outra clínica</translation>
</message>
<message>
<source>New folder</source>
<translation>Nova pasta</translation>
</message>
<message>
<source>Every visit, recording and correction of {code} is copied into a new folder, which EMG Studio opens as a folder of patients.</source>
<translation>Todas as consultas, registros e correções de {code} são copiados para uma nova pasta, que o EMG Studio abre como pasta de pacientes.</translation>
</message>
<message>
<source>Exporting {code}</source>
<translation>Exportando {code}</translation>
</message>
<message>
<source>No patients yet.</source>
<translation>Ainda não há pacientes.</translation>
</message>
<message>
<source>measures</source>
<translation>medidas</translation>
</message>
<message>
<source>Measuring every patient</source>
<translation>Medindo todos os pacientes</translation>
</message>
<message>
<source>And {count} more.</source>
<translation>E mais {count}.</translation>
</message>
<message>
<source>File under a patient</source>
<translation>Arquivar em um paciente</translation>
</message>
<message>
<source>The recording is copied with your corrections, and you carry on in the copy. The original stays where it is.</source>
<translation>O registro é copiado com as suas correções, e você continua na cópia. O original fica onde está.</translation>
</message>
<message>
<source>Choose</source>
<translation>Escolher</translation>
</message>
<message>
<source>New patient…</source>
<translation>Novo paciente…</translation>
</message>
<message>
<source>Copying the recordings</source>
<translation>Copiando os registros</translation>
</message>
<message>
<source>That visit already has this recording, with corrections of its own. To replace it, remove it from the visit first.</source>
<translation>Essa consulta já tem este registro, com suas próprias correções. Para substituí-lo, remova-o antes da consulta.</translation>
</message>
<message>
<source>{name} goes with its corrections to the patient you choose, in a visit of {day}. Anything else that was saved beside it is deleted.</source>
<translation>{name} vai com suas correções para o paciente escolhido, em uma consulta de {day}. O que mais tiver sido salvo ao lado dele será excluído.</translation>
</message>
<message>
<source>That patient's visit has this recording already.</source>
<translation>A consulta desse paciente já tem este registro.</translation>
</message>
<message>
<source>{cause} A recording is of one person. Is it really this patient's?</source>
<translation>{cause} Um registro é de uma só pessoa. Ele é mesmo deste paciente?</translation>
</message>
<message>
<source>Already filed</source>
<translation>Já arquivado</translation>
</message>
<message>
<source>File it here too</source>
<translation>Arquivar aqui também</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>{name} was in this visit already, and is left as it was.</source>
<translation>{name} já estava nesta consulta e fica como estava.</translation>
</message>
<message>
<source>{name} is also in the visit of {day}.</source>
<translation>{name} também está na consulta de {day}.</translation>
</message>
<message>
<source>Folder of patients</source>
<translation>Pasta de pacientes</translation>
</message>
<message>
<source>Folder</source>
<translation>Pasta</translation>
</message>
<message>
<source>EMG Studio patients</source>
<translation>Pacientes do EMG Studio</translation>
</message>
<message>
<source>Patients and copies of their recordings are kept in one folder. Copying it is a full backup, and several computers can share it. Anyone who can read it can read the names.</source>
<translation>Os pacientes e as cópias de seus registros ficam em uma só pasta. Copiá-la é uma cópia de segurança completa, e vários computadores podem compartilhá-la. Quem puder lê-la poderá ler os nomes.</translation>
</message>
<message>
<source>Choosing another folder moves no patient into it.</source>
<translation>Escolher outra pasta não move nenhum paciente para ela.</translation>
</message>
<message>
<source>Use this folder</source>
<translation>Usar esta pasta</translation>
</message>
<message>
<source>{path} is not there. Start an empty list of patients?</source>
<translation>{path} não foi encontrada. Começar uma lista de pacientes vazia?</translation>
</message>
<message>
<source>Start an empty list</source>
<translation>Começar uma lista vazia</translation>
</message>
<message>
<source>Try again</source>
<translation>Tentar de novo</translation>
</message>
<message>
<source>Patients</source>
<translation>Pacientes</translation>
</message>
<message>
<source>Change the folder…</source>
<translation>Trocar a pasta…</translation>
</message>
<message>
<source>Choose their folder…</source>
<translation>Escolher a pasta deles…</translation>
</message>
<message>
<source>Kept in {path}</source>
<translation>Guardados em {path}</translation>
</message>
<message>
<source>No patients yet. Add one, and drop recordings on them to follow their progress from visit to visit.</source>
<translation>Ainda não há pacientes. Adicione um e solte registros sobre ele para acompanhar a evolução de uma consulta a outra.</translation>
</message>
<message>
<source>{count:,} in all</source>
<translation>{count:,} no total</translation>
</message>
<message>
<source>A second copy stays in {path}.</source>
<translation>Uma segunda cópia permanece em {path}.</translation>
</message>
<message>
<source>The recording is in {path}. Home offers to finish it later.</source>
<translation>O registro está em {path}. A tela inicial oferecerá concluí-lo depois.</translation>
</message>
<message>
<source>The recording is saved as {name}.</source>
<translation>O registro foi salvo como {name}.</translation>
</message>
<message>
<source>Open it</source>
<translation>Abri-lo</translation>
</message>
<message>
<source>Leave it</source>
<translation>Deixá-lo</translation>
</message>
<message>
<source>a patient whose record cannot be read</source>
<translation>um paciente cujo cadastro não pode ser lido</translation>
</message>
<message>
<source>The recording of {when}, of {code}, was not finished.</source>
<translation>O registro de {when}, de {code}, não foi concluído.</translation>
</message>
<message>
<source>The recording of {when} was not finished.</source>
<translation>O registro de {when} não foi concluído.</translation>
</message>
<message>
<source>It stays in {path}.</source>
<translation>Ele continua em {path}.</translation>
</message>
<message>
<source>New patient</source>
<translation>Novo paciente</translation>
</message>
<message>
<source>Add the patient</source>
<translation>Adicionar o paciente</translation>
</message>
<message>
<source>Birth year</source>
<translation>Ano de nascimento</translation>
</message>
<message>
<source>Notes</source>
<translation>Observações</translation>
</message>
<message>
<source>Data exports carry the code, so keep the name out of it.</source>
<translation>As exportações de dados levam o código; não ponha o nome nele.</translation>
</message>
<message>
<source>That code was just taken, so this is {code}.</source>
<translation>Esse código acabou de ser usado, então este é {code}.</translation>
</message>
<message>
<source>Last visit</source>
<translation>Última consulta</translation>
</message>
<message>
<source>Search by code, name or birth year</source>
<translation>Buscar por código, nome ou ano de nascimento</translation>
</message>
<message>
<source>Search</source>
<translation>Buscar</translation>
</message>
<message>
<source>No patient matches.</source>
<translation>Nenhum paciente corresponde à busca.</translation>
</message>
<message>
<source>Home</source>
<translation>Início</translation>
</message>
<message>
<source>Edit…</source>
<translation>Editar…</translation>
</message>
<message>
<source>Export patient…</source>
<translation>Exportar paciente…</translation>
</message>
<message>
<source>Delete patient…</source>
<translation>Excluir paciente…</translation>
</message>
<message>
<source>Record</source>
<translation>Gravar</translation>
</message>
<message>
<source>Add recordings…</source>
<translation>Adicionar registros…</translation>
</message>
<message>
<source>Report…</source>
<translation>Relatório…</translation>
</message>
<message>
<source>Date…</source>
<translation>Data…</translation>
</message>
<message>
<source>Move…</source>
<translation>Mover…</translation>
</message>
<message>
<source>To another patient.</source>
<translation>Para outro paciente.</translation>
</message>
<message>
<source>Remove…</source>
<translation>Remover…</translation>
</message>
<message>
<source>Visits</source>
<translation>Consultas</translation>
</message>
<message>
<source>Measuring the visits</source>
<translation>Medindo as consultas</translation>
</message>
<message>
<source>Recordings with no task, which Progress leaves out: {count}. Choose it beside each.</source>
<translation>Registros sem tarefa, que ficam fora da Evolução: {count}. Escolha-a ao lado de cada um.</translation>
</message>
<message>
<source>Stopped. Press F5 to carry on.</source>
<translation>Interrompido. Pressione F5 para continuar.</translation>
</message>
<message>
<source>Born in {year}</source>
<translation>Nasceu em {year}</translation>
</message>
<message>
<source>Progress</source>
<translation>Evolução</translation>
</message>
<message>
<source>Give each recording its task, and its measures are followed here.</source>
<translation>Dê a cada registro a sua tarefa, e as medidas serão acompanhadas aqui.</translation>
</message>
<message>
<source>Main measures</source>
<translation>Medidas principais</translation>
</message>
<message>
<source>What was recorded in EMG Studio has no other copy. A file that you added stays where you took it from.</source>
<translation>O que foi gravado no EMG Studio não tem outra cópia. Um arquivo que você adicionou continua no lugar de origem.</translation>
</message>
<message>
<source>Remove {name} from the visit of {day}? It is deleted for good, with its corrections and anything saved beside it.</source>
<translation>Remover {name} da consulta de {day}? Ele será excluído de vez, com as correções e o que foi salvo ao lado dele.</translation>
</message>
<message>
<source>Remove the recording</source>
<translation>Remover o registro</translation>
</message>
<message>
<source>Remove the visit of {day}? Its recordings ({count}), their corrections and anything saved beside them are deleted for good.</source>
<translation>Remover a consulta de {day}? Seus registros ({count}), as correções e o que foi salvo ao lado deles serão excluídos de vez.</translation>
</message>
<message>
<source>Remove the visit</source>
<translation>Remover a consulta</translation>
</message>
<message>
<source>Delete {patient}, with every visit, recording and correction? This cannot be undone. Only what is outside the folder of patients stays, such as backups and the files that you added. What was recorded in EMG Studio has no other copy.</source>
<translation>Excluir {patient}, com todas as consultas, registros e correções? Isso não pode ser desfeito. Só fica o que está fora da pasta de pacientes, como as cópias de segurança e os arquivos que você adicionou. O que foi gravado no EMG Studio não tem outra cópia.</translation>
</message>
<message>
<source>Delete the patient</source>
<translation>Excluir o paciente</translation>
</message>
<message>
<source>{code} is deleted.</source>
<translation>{code} foi excluído.</translation>
</message>
<message>
<source>Choose the patient…</source>
<translation>Escolher o paciente…</translation>
</message>
<message>
<source>A recording is running.</source>
<translation>Há uma gravação em andamento.</translation>
</message>
<message>
<source>Stop and keep it</source>
<translation>Parar e guardá-la</translation>
</message>
<message>
<source>Back to the patient</source>
<translation>Voltar ao paciente</translation>
</message>
<message>
<source>no patient</source>
<translation>sem paciente</translation>
</message>
<message>
<source>What you record is filed in this patient's visit of today.</source>
<translation>O que você gravar é arquivado na consulta de hoje deste paciente.</translation>
</message>
<message>
<source>No visits yet. Drop recordings here, or add them.</source>
<translation>Ainda não há consultas. Solte registros aqui ou adicione-os.</translation>
</message>
<message>
<source>No task</source>
<translation>Sem tarefa</translation>
</message>
<message>
<source>MVC trial</source>
<translation>Teste de CVM</translation>
</message>
<message>
<source>Open a recording…</source>
<translation>Abrir um registro…</translation>
</message>
<message>
<source>Try the demo</source>
<translation>Ver a demonstração</translation>
</message>
<message>
<source>Process a folder…</source>
<translation>Processar uma pasta…</translation>
</message>
<message>
<source>Recent files</source>
<translation>Arquivos recentes</translation>
</message>
<message>
<source>Or drop a file here. Text and CSV, Excel, EDF, C3D, MATLAB, OpenSignals, BIOPAC and more.</source>
<translation>Ou solte um arquivo aqui. Texto e CSV, Excel, EDF, C3D, MATLAB, OpenSignals, BIOPAC e outros.</translation>
</message>
<message>
<source>Find, check and measure muscle bursts in surface EMG.</source>
<translation>Localize, confira e meça ativações musculares no EMG de superfície.</translation>
</message>
<message>
<source>Calendar</source>
<translation>Calendário</translation>
</message>
<message>
<source>There is not enough memory for that.</source>
<translation>Não há memória suficiente para isso.</translation>
</message>
<message>
<source>As the system</source>
<translation>Como o sistema</translation>
</message>
<message>
<source>English</source>
<translation>English</translation>
</message>
<message>
<source>Português (Brasil)</source>
<translation>Português (Brasil)</translation>
</message>
<message>
<source>Close</source>
<translation>Fechar</translation>
</message>
<message>
<source>Light</source>
<translation>Claro</translation>
</message>
<message>
<source>Dark</source>
<translation>Escuro</translation>
</message>
<message>
<source>Signal check</source>
<translation>Verificação do sinal</translation>
</message>
<message>
<source>Every channel looks good. Ask for a contraction, and see that it shows.</source>
<translation>Todos os canais parecem bons. Peça uma contração e veja se ela aparece.</translation>
</message>
<message>
<source>Good</source>
<translation>Isso!</translation>
</message>
<message>
<source>Less</source>
<translation>Menos</translation>
</message>
<message>
<source>More</source>
<translation>Mais</translation>
</message>
<message>
<source>counted</source>
<translation>contagem</translation>
</message>
<message>
<source>Round {n} of {count}</source>
<translation>Vez {n} de {count}</translation>
</message>
<message>
<source>Below</source>
<translation>Abaixo de</translation>
</message>
<message>
<source>Exercise</source>
<translation>Exercício</translation>
</message>
<message>
<source>With</source>
<translation>Com</translation>
</message>
<message>
<source>What 100% is. A quick effort is asked for when the exercise starts.</source>
<translation>O que vale 100%. O esforço rápido é pedido no início do exercício.</translation>
</message>
<message>
<source>Work time</source>
<translation>Tempo de trabalho</translation>
</message>
<message>
<source>Rest time</source>
<translation>Tempo de descanso</translation>
</message>
<message>
<source>One counts once half of its work time is on target.</source>
<translation>Uma repetição vale quando metade do seu tempo de trabalho fica no alvo.</translation>
</message>
<message>
<source>Tone</source>
<translation>Som</translation>
</message>
<message>
<source>High on reaching the target, and low at each new prompt.</source>
<translation>Agudo ao alcançar o alvo e grave a cada nova instrução.</translation>
</message>
<message>
<source>Work, rest</source>
<translation>Ativo, pausa</translation>
</message>
<message>
<source>The MVC of {name} is not used: {faults}.</source>
<translation>A CVM de {name} não é usada: {faults}.</translation>
</message>
<message>
<source>This visit's MVC trials give no reference for {names}.</source>
<translation>As tentativas de CVM desta consulta não dão referência para {names}.</translation>
</message>
<message>
<source>There is no signal yet.</source>
<translation>Ainda não há sinal.</translation>
</message>
<message>
<source>This needs two muscles.</source>
<translation>São necessários dois músculos.</translation>
</message>
<message>
<source>Reading this visit's MVC…</source>
<translation>Lendo a CVM desta consulta…</translation>
</message>
<message>
<source>Counted: {counted} of {tried}. On target: {share}.</source>
<translation>Válidas: {counted} de {tried}. No alvo: {share}.</translation>
</message>
<message>
<source>A lower target could be held at rest.</source>
<translation>Um alvo mais baixo seria mantido em repouso.</translation>
</message>
<message>
<source>Resume</source>
<translation>Retomar</translation>
</message>
<message>
<source>Pause</source>
<translation>Pausar</translation>
</message>
<message>
<source>None: microvolts</source>
<translation>Nenhuma: microvolts</translation>
</message>
<message>
<source>This visit's MVC</source>
<translation>CVM desta consulta</translation>
</message>
<message>
<source>A quick effort</source>
<translation>Um esforço rápido</translation>
</message>
<message>
<source>Tense hard</source>
<translation>Contraia forte</translation>
</message>
<message>
<source>Take a break</source>
<translation>Descanse</translation>
</message>
<message>
<source>Hold the target</source>
<translation>Mantenha no alvo</translation>
</message>
<message>
<source>Let go</source>
<translation>Solte o músculo</translation>
</message>
<message>
<source>Tense both evenly</source>
<translation>Contraia os dois por igual</translation>
</message>
<message>
<source>Finished</source>
<translation>Terminou</translation>
</message>
<message>
<source>Signal lost</source>
<translation>Sinal perdido</translation>
</message>
<message>
<source>Check the leads. This time does not count.</source>
<translation>Verifique os cabos. Este tempo não conta.</translation>
</message>
<message>
<source>Paused</source>
<translation>Em pausa</translation>
</message>
<message>
<source>% of effort</source>
<translation>% do esforço</translation>
</message>
<message>
<source>Target: each does {low}–{high}% of the work</source>
<translation>Alvo: cada um faz {low}–{high}% do trabalho</translation>
</message>
<message>
<source>Target: below {level}</source>
<translation>Alvo: abaixo de {level}</translation>
</message>
<message>
<source>Target: {level}</source>
<translation>Alvo: {level}</translation>
</message>
<message>
<source>Name the muscles</source>
<translation>Nomear os músculos</translation>
</message>
<message>
<source>Set reference</source>
<translation>Definir referência</translation>
</message>
<message>
<source>Relax: the signal is lost</source>
<translation>Relaxe: o sinal foi perdido</translation>
</message>
<message>
<source>Press N when it ends.</source>
<translation>Pressione N quando terminar.</translation>
</message>
<message>
<source>Next: {phase}</source>
<translation>A seguir: {phase}</translation>
</message>
<message>
<source>{phase}, {number} of {count}</source>
<translation>{phase}, {number} de {count}</translation>
</message>
<message>
<source>Records until you stop it. Press M to mark an event.</source>
<translation>Grava até você parar. Pressione M para marcar um evento.</translation>
</message>
<message>
<source>A maximal voluntary contraction, which amplitudes are then given as a share of. Fix the joint, and ask for three full efforts against resistance. Record one for each movement, and leave the electrodes on.</source>
<translation>Uma contração voluntária máxima, da qual as amplitudes passam a ser dadas como porcentagem. Fixe a articulação e peça três esforços máximos contra resistência. Grave uma para cada movimento, sem tirar os eletrodos.</translation>
</message>
<message>
<source>Free</source>
<translation>Livre</translation>
</message>
<message>
<source>Contact</source>
<translation>Contato</translation>
</message>
<message>
<source>Live signals</source>
<translation>Sinais ao vivo</translation>
</message>
<message>
<source>The last {seconds:g} s</source>
<translation>Os últimos {seconds:g} s</translation>
</message>
<message>
<source>Name the muscles…</source>
<translation>Nomear os músculos…</translation>
</message>
<message>
<source>What to record</source>
<translation>O que gravar</translation>
</message>
<message>
<source>Source</source>
<translation>Fonte</translation>
</message>
<message>
<source>Not named yet: {muscles}.</source>
<translation>Falta indicar: {muscles}.</translation>
</message>
<message>
<source>The folder for recordings</source>
<translation>A pasta dos registros</translation>
</message>
<message>
<source>Measure it</source>
<translation>Medir</translation>
</message>
<message>
<source>State it if you know it. With 0 it is measured.</source>
<translation>Informe-a, se souber. Com 0, ela é medida.</translation>
</message>
<message>
<source>Baud rate</source>
<translation>Velocidade (baud)</translation>
</message>
<message>
<source>Find an amplifier</source>
<translation>Buscar amplificador</translation>
</message>
<message>
<source>Looks for an amplifier whose own program sends a stream, by Lab Streaming Layer. A board on a USB cable is in the list above.</source>
<translation>Procura um amplificador cujo programa envia um fluxo, por Lab Streaming Layer. Uma placa ligada por cabo USB está na lista acima.</translation>
</message>
<message>
<source>Local network</source>
<translation>Rede local</translation>
</message>
<message>
<source>Unless this is ticked, only this computer is searched.</source>
<translation>Se isto não estiver marcado, a procura é feita só neste computador.</translation>
</message>
<message>
<source>A demo (simulated)</source>
<translation>Uma demonstração (simulada)</translation>
</message>
<message>
<source>Replay of {name}</source>
<translation>Reprodução de {name}</translation>
</message>
<message>
<source>Another serial port…</source>
<translation>Outra porta serial…</translation>
</message>
<message>
<source>Replay a file…</source>
<translation>Reproduzir um arquivo…</translation>
</message>
<message>
<source>Open a recording</source>
<translation>Abrir um registro</translation>
</message>
<message>
<source>Such as COM5 or /dev/rfcomm0.</source>
<translation>Por exemplo, COM5 ou /dev/rfcomm0.</translation>
</message>
<message>
<source>Serial port</source>
<translation>Porta serial</translation>
</message>
<message>
<source>Looking for streams…</source>
<translation>Procurando fluxos…</translation>
</message>
<message>
<source>No stream was found. Start it in the amplifier's program.</source>
<translation>Nenhum fluxo foi encontrado. Inicie-o no programa do amplificador.</translation>
</message>
<message>
<source>Streams found: {count}. Choose one above.</source>
<translation>Fluxos encontrados: {count}. Escolha um acima.</translation>
</message>
<message>
<source>No channel is ticked.</source>
<translation>Nenhum canal está marcado.</translation>
</message>
<message>
<source>Getting ready… After installing, this takes ten seconds or so, only once.</source>
<translation>Preparando… Depois de instalar, isto leva uns dez segundos, uma única vez.</translation>
</message>
<message>
<source>To try again, choose the source again.</source>
<translation>Para tentar de novo, escolha a fonte outra vez.</translation>
</message>
<message>
<source>Press “Find an amplifier” to connect to {name}.</source>
<translation>Pressione “Buscar amplificador” para conectar a {name}.</translation>
</message>
<message>
<source>Saving the recording…</source>
<translation>Salvando o registro…</translation>
</message>
<message>
<source>This is a replay of {name}: nobody is recorded.</source>
<translation>Esta é uma reprodução de {name}: ninguém está sendo gravado.</translation>
</message>
<message>
<source>This is a demo: nobody is recorded, and its rests may be shorter than real ones.</source>
<translation>Esta é uma demonstração: ninguém está sendo gravado, e os descansos podem ser mais curtos que os reais.</translation>
</message>
<message>
<source>Channels: {count}, measured at {rate}.</source>
<translation>Canais: {count}, medidos a {rate}.</translation>
</message>
<message>
<source>Channels: {count}, at {rate}.</source>
<translation>Canais: {count}, a {rate}.</translation>
</message>
<message>
<source>Measured: {rate}.</source>
<translation>Medido: {rate}.</translation>
</message>
<message>
<source>Lines that could not be read: {count}.</source>
<translation>Linhas que não puderam ser lidas: {count}.</translation>
</message>
<message>
<source>Signal lost, and left as a gap: {seconds:.1f} s.</source>
<translation>Sinal perdido, deixado como lacuna: {seconds:.1f} s.</translation>
</message>
<message>
<source>No effort was kept, so this recording is no MVC.</source>
<translation>Nenhum esforço foi mantido, então este registro não é uma CVM.</translation>
</message>
<message>
<source>Use the MVC of {time}</source>
<translation>Usar a CVM das {time}</translation>
</message>
<message>
<source>Mark</source>
<translation>Marca</translation>
</message>
<message>
<source>End and keep</source>
<translation>Encerrar e manter</translation>
</message>
<message>
<source>Ends this phase now. It counts, for as long as it really lasted.</source>
<translation>Encerra esta fase agora. Ela conta, pelo tempo que de fato durou.</translation>
</message>
<message>
<source>Skip and discard</source>
<translation>Pular e descartar</translation>
</message>
<message>
<source>This phase does not count or, during a rest, the next.</source>
<translation>Esta fase não conta ou, durante um descanso, a próxima.</translation>
</message>
<message>
<source>Recording now</source>
<translation>Gravando</translation>
</message>
<message>
<source>{label}? {percent:.0f}%</source>
<translation>{label}? {percent:.0f}%</translation>
</message>
<message>
<source>Where the electrodes go</source>
<translation>Onde ficam os eletrodos</translation>
</message>
<message>
<source>Doubtful</source>
<translation>Duvidosa</translation>
</message>
<message>
<source>Excluded</source>
<translation>Descartado</translation>
</message>
<message>
<source>Suggested</source>
<translation>Sugerida</translation>
</message>
<message>
<source>Events</source>
<translation>Eventos</translation>
</message>
<message>
<source>ruined</source>
<translation>inutilizado</translation>
</message>
<message>
<source>No.</source>
<translation>Nº</translation>
</message>
<message>
<source>Status</source>
<translation>Situação</translation>
</message>
<message>
<source>Onset</source>
<translation>Início</translation>
</message>
<message>
<source>Offset</source>
<translation>Fim</translation>
</message>
<message>
<source>Duration</source>
<translation>Duração</translation>
</message>
<message>
<source>Amplitude, RMS</source>
<translation>Amplitude, RMS</translation>
</message>
<message>
<source>How large the cleaned signal is over the burst: its root mean square</source>
<translation>O tamanho do sinal limpo durante a ativação: a raiz da média quadrática</translation>
</message>
<message>
<source>RMS as a share of the muscle's reference</source>
<translation>RMS como fração da referência do músculo</translation>
</message>
<message>
<source>% of ref.</source>
<translation>% da ref.</translation>
</message>
<message>
<source>The largest rectified value</source>
<translation>O maior valor retificado</translation>
</message>
<message>
<source>MNF: the average of the frequencies, weighted by power. It falls with fatigue.</source>
<translation>MNF: a média das frequências, ponderada pela potência. Cai com a fadiga.</translation>
</message>
<message>
<source>MDF: half of the power lies below it. It falls with fatigue.</source>
<translation>MDF: metade da potência fica abaixo dela. Cai com a fadiga.</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confiança</translation>
</message>
<message>
<source>How sure the automatic method is that nothing needs correcting</source>
<translation>Quanta certeza o método automático tem de que nada precisa de correção</translation>
</message>
<message>
<source>Label</source>
<translation>Rótulo</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avisos</translation>
</message>
<message>
<source>Faults in the signal that spoil this burst's measures</source>
<translation>Falhas do sinal que prejudicam as medidas desta ativação</translation>
</message>
<message>
<source>Gap</source>
<translation>Intervalo</translation>
</message>
<message>
<source>The time until the next burst</source>
<translation>O tempo até a próxima ativação</translation>
</message>
<message>
<source>Mean rectified value</source>
<translation>Valor médio retificado</translation>
</message>
<message>
<source>Area, iEMG</source>
<translation>Área, iEMG</translation>
</message>
<message>
<source>Integrated EMG: the area under the rectified signal, or all the activity of the burst</source>
<translation>EMG integrado: a área sob o sinal retificado, ou seja, toda a atividade da ativação</translation>
</message>
<message>
<source>Variance</source>
<translation>Variância</translation>
</message>
<message>
<source>The signal's power: about the square of RMS</source>
<translation>A potência do sinal: aproximadamente o quadrado do RMS</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>{label}? (model, {percent:.0f}%)</source>
<translation>{label}? (modelo, {percent:.0f}%)</translation>
</message>
<message>
<source>All columns</source>
<translation>Todas as colunas</translation>
</message>
<message>
<source>Exports always have them all.</source>
<translation>As exportações sempre têm todas.</translation>
</message>
<message>
<source>Side</source>
<translation>Lado</translation>
</message>
<message>
<source>The unit that this channel's numbers are in. Voltages are then shown in µV.</source>
<translation>A unidade dos números deste canal. As tensões passam a ser mostradas em µV.</translation>
</message>
<message>
<source>If the numbers are the amplifier's output, its gain; they are divided by it.</source>
<translation>Se os números são a saída do amplificador, o ganho dele; são divididos por esse valor.</translation>
</message>
<message>
<source>Move up</source>
<translation>Subir</translation>
</message>
<message>
<source>Move down</source>
<translation>Descer</translation>
</message>
<message>
<source>Same unit and gain for all</source>
<translation>Mesma unidade e ganho em todos</translation>
</message>
<message>
<source>For every channel of this kind that came with the same unit.</source>
<translation>Para todos os canais deste tipo que vieram com a mesma unidade.</translation>
</message>
<message>
<source>All channels on one sheet.</source>
<translation>Todos os canais em uma só lista.</translation>
</message>
<message>
<source>{rate:g} Hz, {duration:.1f} s</source>
<translation>{rate:g} Hz, {duration:.1f} s</translation>
</message>
<message>
<source>Why this burst is doubtful. The whiskers on it show where each edge may lie.</source>
<translation>Por que esta ativação é duvidosa. As hastes sobre ela mostram onde cada limite pode estar.</translation>
</message>
<message>
<source>Click a burst to correct it, or drag on the signal to draw one. Shift+drag selects a span.</source>
<translation>Clique em uma ativação para corrigi-la, ou arraste no sinal para criar uma. Shift+arrastar seleciona.</translation>
</message>
<message>
<source>The phases above the signal are proposed. Drag to correct, or accept them.</source>
<translation>As fases acima do sinal são propostas. Arraste para corrigir, ou aceite-as.</translation>
</message>
<message>
<source>{number} of {count}</source>
<translation>{number} de {count}</translation>
</message>
<message>
<source>{start:.3f}–{stop:.3f} s</source>
<translation>{start:.3f}–{stop:.3f} s</translation>
</message>
<message>
<source>{count} selected</source>
<translation>{count} selecionadas</translation>
</message>
<message>
<source>Reject leaves out its stride. The Delete key removes the event.</source>
<translation>Rejeitar deixa a passada de fora. A tecla Delete remove o evento.</translation>
</message>
<message>
<source>Reject leaves it out. The Delete key removes it.</source>
<translation>Rejeitar a deixa de fora. A tecla Delete a remove.</translation>
</message>
<message>
<source>Suggestion</source>
<translation>Sugestão</translation>
</message>
<message>
<source>This was nearly taken for a burst. Accept adds it.</source>
<translation>Isto quase foi tomado como ativação. Aceitar a adiciona.</translation>
</message>
<message>
<source>The onset must come before the offset.</source>
<translation>O início deve vir antes do fim.</translation>
</message>
<message>
<source>The marker stopped at the next burst, or at the end of the recording.</source>
<translation>O marcador parou na ativação vizinha, ou no fim do registro.</translation>
</message>
<message>
<source>Apply to</source>
<translation>Aplicar a</translation>
</message>
<message>
<source>Envelope</source>
<translation>Envoltória</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Use these for all channels</source>
<translation>Usar em todos os canais</translation>
</message>
<message>
<source>Delete preset</source>
<translation>Excluir predefinição</translation>
</message>
<message>
<source>Cleaning</source>
<translation>Limpeza</translation>
</message>
<message>
<source>Save as a preset…</source>
<translation>Salvar predefinição…</translation>
</message>
<message>
<source>Cleaning and more</source>
<translation>Limpeza e mais</translation>
</message>
<message>
<source>Save as a preset</source>
<translation>Salvar como predefinição</translation>
</message>
<message>
<source>All muscles ({count})</source>
<translation>Todos os músculos ({count})</translation>
</message>
<message>
<source>Only {name}</source>
<translation>Só {name}</translation>
</message>
<message>
<source>Custom</source>
<translation>Personalizado</translation>
</message>
<message>
<source>These are the settings of {name}. Different on: {others}</source>
<translation>Estes são os ajustes de {name}. Diferentes em: {others}</translation>
</message>
<message>
<source>As for the task</source>
<translation>A da tarefa</translation>
</message>
<message>
<source>Bursts are found on the muscles in view. If “{name}” is one, tick it and set its kind under Channels.</source>
<translation>As ativações são localizadas nos músculos visíveis. Se “{name}” for um, marque-o e defina o tipo em Canais.</translation>
</message>
<message>
<source>Finding bursts…</source>
<translation>Localizando ativações…</translation>
</message>
<message>
<source>No burst was found on this channel. Spectrum and Fatigue use all of it.</source>
<translation>Nenhuma ativação foi encontrada neste canal. Espectro e Fadiga usam o canal inteiro.</translation>
</message>
<message>
<source>Bursts on this channel: {count}, lasting {duration} s on average, active {active}% of the time.</source>
<translation>Ativações neste canal: {count}, com {duration} s em média; ativo em {active}% do tempo.</translation>
</message>
<message>
<source>An earlier version found these bursts, and they stay as they are. Detecting again uses the new detector, and keeps the bursts that you have checked.</source>
<translation>Uma versão anterior encontrou estas ativações, e elas ficam como estão. Detectar de novo usa o novo detector e mantém as ativações que você conferiu.</translation>
</message>
<message>
<source>{hz:g} Hz hum</source>
<translation>ruído de {hz:g} Hz</translation>
</message>
<message>
<source>heartbeats ({count})</source>
<translation>batimentos ({count})</translation>
</message>
<message>
<source>spikes ({count})</source>
<translation>espículas ({count})</translation>
</message>
<message>
<source>Ignored in finding them: {what}. Show “Removed noise” to see it.</source>
<translation>Ignorado na busca: {what}. Mostre “Ruído removido” para ver.</translation>
</message>
<message>
<source>Muscles</source>
<translation>Músculos</translation>
</message>
<message>
<source>Type a name or an abbreviation, with its side if you like: "r ta".</source>
<translation>Digite um nome ou uma sigla, com o lado se quiser: "d ta".</translation>
</message>
<message>
<source>Type or pick</source>
<translation>Digite ou escolha</translation>
</message>
<message>
<source>The same on the other side</source>
<translation>Os mesmos no outro lado</translation>
</message>
<message>
<source>Give the ticked channels that have no muscle the same muscles, in the same order.</source>
<translation>Dá aos canais marcados e sem músculo os mesmos músculos, na mesma ordem.</translation>
</message>
<message>
<source>Filled in as this equipment was last used. Check that it holds for this recording.</source>
<translation>Preenchido como no último uso deste equipamento. Confira se vale para este registro.</translation>
</message>
<message>
<source>Type a muscle with its side, such as "r tib ant". Enter goes on to the next.</source>
<translation>Digite o músculo com o lado, como "d tib ant". Enter passa ao próximo.</translation>
</message>
<message>
<source>“{task}” uses:</source>
<translation>“{task}” usa:</translation>
</message>
<message>
<source>You can go on without: the rest is still measured.</source>
<translation>Você pode seguir sem eles: o restante ainda é medido.</translation>
</message>
<message>
<source>First name one side, and leave the other empty.</source>
<translation>Primeiro nomeie um lado e deixe o outro vazio.</translation>
</message>
<message>
<source>Checking the signals…</source>
<translation>Verificando os sinais…</translation>
</message>
<message>
<source>{fault}: removed</source>
<translation>{fault}: removido</translation>
</message>
<message>
<source>Show the next stretch</source>
<translation>Mostrar o próximo trecho</translation>
</message>
<message>
<source>Bursts that touch them are then left out of measures and exports.</source>
<translation>As ativações que os tocam ficam então fora das medidas e exportações.</translation>
</message>
<message>
<source>Exclude these stretches</source>
<translation>Descartar estes trechos</translation>
</message>
<message>
<source>This drops no burst.</source>
<translation>Isto não descarta nenhuma ativação.</translation>
</message>
<message>
<source>This drops {lost} of {total} bursts.</source>
<translation>Isto descarta {lost} de {total} ativações.</translation>
</message>
<message>
<source>Click to correct how this file is read.</source>
<translation>Clique para corrigir como este arquivo é lido.</translation>
</message>
<message>
<source>Read as {line}</source>
<translation>Lido como {line}</translation>
</message>
<message>
<source>Give the gain…</source>
<translation>Informar o ganho…</translation>
</message>
<message>
<source>I do not know it</source>
<translation>Não sei o ganho</translation>
</message>
<message>
<source>Amplitudes are then in arbitrary units. Times and frequencies are unchanged.</source>
<translation>As amplitudes ficam em unidades arbitrárias. Tempos e frequências não mudam.</translation>
</message>
<message>
<source>It is in the amplifier's manual or settings. All muscles are divided by it.</source>
<translation>Ele está no manual ou nas configurações do amplificador. Todos os músculos são divididos por ele.</translation>
</message>
<message>
<source>What was recorded. It sets the detection, and shows that task's result.</source>
<translation>O que foi registrado. Ajusta a detecção e mostra o resultado dessa tarefa.</translation>
</message>
<message>
<source>Your phases were set aside. Undo brings them back.</source>
<translation>As suas fases foram descartadas. Desfazer as traz de volta.</translation>
</message>
<message>
<source>Compare raters</source>
<translation>Comparar avaliadores</translation>
</message>
<message>
<source>{name} (this review)</source>
<translation>{name} (esta revisão)</translation>
</message>
<message>
<source>Rater A</source>
<translation>Avaliador A</translation>
</message>
<message>
<source>Rater B</source>
<translation>Avaliador B</translation>
</message>
<message>
<source>Next disagreement</source>
<translation>Próxima divergência</translation>
</message>
<message>
<source>Take A</source>
<translation>Usar A</translation>
</message>
<message>
<source>Take B</source>
<translation>Usar B</translation>
</message>
<message>
<source>Midway</source>
<translation>Meio-termo</translation>
</message>
<message>
<source>Neither</source>
<translation>Nenhum</translation>
</message>
<message>
<source>Build a consensus</source>
<translation>Criar um consenso</translation>
</message>
<message>
<source>Opens a third review, leaving both raters' as they are.</source>
<translation>Abre uma terceira revisão, deixando as dos dois avaliadores como estão.</translation>
</message>
<message>
<source>No disagreement is left.</source>
<translation>Não resta nenhuma divergência.</translation>
</message>
<message>
<source>Disagreement {number} of {count}</source>
<translation>Divergência {number} de {count}</translation>
</message>
<message>
<source>Midway needs one burst from each rater here.</source>
<translation>O meio-termo precisa de uma ativação de cada avaliador aqui.</translation>
</message>
<message>
<source>Settle disagreement</source>
<translation>Resolver divergência</translation>
</message>
<message>
<source>This needs two people's reviews. The second starts with File &gt; Review as a second rater.</source>
<translation>Isto precisa das revisões de duas pessoas. A segunda começa em Arquivo &gt; Revisar como segundo avaliador.</translation>
</message>
<message>
<source>With each other</source>
<translation>Entre si</translation>
</message>
<message>
<source>Against my checked bursts</source>
<translation>Com minhas ativações conferidas</translation>
</message>
<message>
<source>Against simulated truth</source>
<translation>Com a verdade simulada</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparar</translation>
</message>
<message>
<source>Cycles start at</source>
<translation>Ciclos começam em</translation>
</message>
<message>
<source>Move, add or remove the start of a cycle.</source>
<translation>Mover, adicionar ou remover o início de um ciclo.</translation>
</message>
<message>
<source>Choose a source</source>
<translation>Escolha uma fonte</translation>
</message>
<message>
<source>Drag the foot contacts above the signals to correct them.</source>
<translation>Arraste os contatos do pé, acima dos sinais, para corrigi-los.</translation>
</message>
<message>
<source>EEG</source>
<translation>EEG</translation>
</message>
<message>
<source>EEG channel</source>
<translation>Canal de EEG</translation>
</message>
<message>
<source>Rectify the EMG</source>
<translation>Retificar o EMG</translation>
</message>
<message>
<source>Add a recording…</source>
<translation>Adicionar um registro…</translation>
</message>
<message>
<source>There is no EEG channel. Add the recording that has it, or set a channel's kind under Channels.</source>
<translation>Não há canal de EEG. Adicione o registro que o contém, ou defina o tipo de um canal em Canais.</translation>
</message>
<message>
<source>Median frequency and amplitude</source>
<translation>Frequência mediana e amplitude</translation>
</message>
<message>
<source>Mean frequency and Dimitrov's index</source>
<translation>Frequência média e índice de Dimitrov</translation>
</message>
<message>
<source>All muscles side by side</source>
<translation>Músculos lado a lado</translation>
</message>
<message>
<source>Measured over</source>
<translation>Medido em</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>This muscle, and all</source>
<translation>Este músculo, e todos</translation>
</message>
<message>
<source>Every muscle's chart</source>
<translation>Gráfico de cada músculo</translation>
</message>
<message>
<source>Timing in numbers</source>
<translation>Tempos em números</translation>
</message>
<message>
<source>Left against right</source>
<translation>Esquerda contra direita</translation>
</message>
<message>
<source>All in per cent of the stride, from contact. Active is the share in which the muscle is on, and Outside usual the share in which it is on when it is usually off.</source>
<translation>Tudo em porcentagem da passada, a partir do contato. Ativo é a parte em que o músculo está ativo, e Fora do habitual, a parte em que está ativo quando costuma estar em repouso.</translation>
</message>
<message>
<source>In per cent of the stride; plus means later, or more, on the right. On and off are left blank where the two sides' phases do not match.</source>
<translation>Em porcentagem da passada; positivo significa mais tarde, ou mais, à direita. Liga e desliga ficam em branco onde as fases dos dois lados não correspondem.</translation>
</message>
<message>
<source>How much two opposing muscles work together: 0% is never at the same time, and 100% always alike.</source>
<translation>Quanto dois músculos opostos trabalham juntos: 0% é nunca ao mesmo tempo, e 100% é sempre igual.</translation>
</message>
<message>
<source>Contacts from</source>
<translation>Contatos de</translation>
</message>
<message>
<source>Pool with other walks…</source>
<translation>Reunir com outras caminhadas…</translation>
</message>
<message>
<source>This walk alone</source>
<translation>Só esta caminhada</translation>
</message>
<message>
<source>Usual timing…</source>
<translation>Padrão habitual…</translation>
</message>
<message>
<source>The best source</source>
<translation>A melhor fonte</translation>
</message>
<message>
<source>As you corrected them</source>
<translation>Como você os corrigiu</translation>
</message>
<message>
<source>Only the onsets of {name}</source>
<translation>Só os inícios de {name}</translation>
</message>
<message>
<source>No foot contacts were found in events, force plates, foot switches or markers. Point at each contact in the signal and press J for the left foot or K for the right, with Shift for a toe-off. Or choose a muscle's onsets above.</source>
<translation>Nenhum contato do pé foi encontrado em eventos, plataformas de força, sensores de pé ou marcadores. Aponte para cada contato no sinal e tecle J para o pé esquerdo ou K para o direito, com Shift para a retirada. Ou escolha acima os inícios de um músculo.</translation>
</message>
<message>
<source>No muscle was recorded on both legs.</source>
<translation>Nenhum músculo foi registrado nas duas pernas.</translation>
</message>
<message>
<source>This needs toe-offs, and opposing muscles of one leg.</source>
<translation>Isto precisa das retiradas do pé e de músculos opostos de uma perna.</translation>
</message>
<message>
<source>Press V to go back to the chart.</source>
<translation>Tecle V para voltar ao gráfico.</translation>
</message>
<message>
<source>That stride is in a pooled walk.</source>
<translation>Essa passada está em outra das caminhadas reunidas.</translation>
</message>
<message>
<source>Change strides</source>
<translation>Mudar as passadas</translation>
</message>
<message>
<source>This sets aside your corrections to the foot events. Undo brings them back.</source>
<translation>Isto põe de lado as suas correções dos eventos do pé. Desfazer as traz de volta.</translation>
</message>
<message>
<source>Find them afresh</source>
<translation>Procurar de novo</translation>
</message>
<message>
<source>Other walks of this visit</source>
<translation>Outras caminhadas desta consulta</translation>
</message>
<message>
<source>Reading the walks</source>
<translation>Lendo as caminhadas</translation>
</message>
<message>
<source>Bursts and analyses</source>
<translation>Ativações e análises</translation>
</message>
<message>
<source>Accuracy</source>
<translation>Acurácia</translation>
</message>
<message>
<source>Compare segmenters</source>
<translation>Comparar segmentadores</translation>
</message>
<message>
<source>Find movements</source>
<translation>Localizar movimentos</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>From the file's labels or events</source>
<translation>Pelos rótulos ou eventos do arquivo</translation>
</message>
<message>
<source>An empty lane, to draw in</source>
<translation>Uma faixa vazia, para desenhar</translation>
</message>
<message>
<source>Train on other recordings too…</source>
<translation>Treinar também com outros registros…</translation>
</message>
<message>
<source>Save the model…</source>
<translation>Salvar o modelo…</translation>
</message>
<message>
<source>Apply a saved model…</source>
<translation>Aplicar um modelo salvo…</translation>
</message>
<message>
<source>Classifier</source>
<translation>Classificador</translation>
</message>
<message>
<source>Features</source>
<translation>Atributos</translation>
</message>
<message>
<source>Basic: RMS, variance and median frequency of each muscle. Rich adds mean frequency, mean rectified value, waveform length, zero crossings and slope changes.</source>
<translation>Básicos: RMS, variância e frequência mediana de cada músculo. Os ampliados somam frequência média, valor médio retificado, comprimento da forma de onda, cruzamentos de zero e mudanças de inclinação.</translation>
</message>
<message>
<source>Train and suggest</source>
<translation>Treinar e sugerir</translation>
</message>
<message>
<source>Learns from the labelled movements, and suggests a label for each of the rest.</source>
<translation>Aprende com os movimentos rotulados, e sugere um rótulo para cada um dos demais.</translation>
</message>
<message>
<source>No event has a duration. Find the movements first; each then takes the label of the event before it.</source>
<translation>Nenhum evento tem duração. Localize os movimentos primeiro; cada um recebe então o rótulo do evento anterior.</translation>
</message>
<message>
<source>Recordings with labelled movements</source>
<translation>Registros com movimentos rotulados</translation>
</message>
<message>
<source>Training uses {count} recordings.</source>
<translation>O treino usa {count} registros.</translation>
</message>
<message>
<source>Apply a saved model</source>
<translation>Aplicar um modelo salvo</translation>
</message>
<message>
<source>Models</source>
<translation>Modelos</translation>
</message>
<message>
<source>Training</source>
<translation>Treinando</translation>
</message>
<message>
<source>Suggest labels</source>
<translation>Sugerir rótulos</translation>
</message>
<message>
<source>Labels suggested: {count}. Accept a movement to keep its suggestion, or type another.</source>
<translation>Rótulos sugeridos: {count}. Aceite um movimento para manter a sugestão, ou digite outro rótulo.</translation>
</message>
<message>
<source>Every movement has a label already.</source>
<translation>Todos os movimentos já têm rótulo.</translation>
</message>
<message>
<source>Noise</source>
<translation>Ruído</translation>
</message>
<message>
<source>Take the selected span as rest</source>
<translation>Usar o trecho como repouso</translation>
</message>
<message>
<source>Clean all muscles like this</source>
<translation>Limpar todos assim</translation>
</message>
<message>
<source>Synthetic mains</source>
<translation>Rede sintética</translation>
</message>
<message>
<source>Hold Shift and drag over a stretch of rest first.</source>
<translation>Primeiro segure Shift e arraste sobre um trecho de repouso.</translation>
</message>
<message>
<source>in this recording</source>
<translation>neste registro</translation>
</message>
<message>
<source>in the selected span</source>
<translation>no trecho selecionado</translation>
</message>
<message>
<source>in another recording…</source>
<translation>em outro registro…</translation>
</message>
<message>
<source>for all muscles</source>
<translation>para todos os músculos</translation>
</message>
<message>
<source>for this muscle</source>
<translation>para este músculo</translation>
</message>
<message>
<source>The MVC comes from this visit's MVC trials. To change or remove it, change those on the patient's page.</source>
<translation>A CVM vem dos testes de CVM desta consulta. Para alterá-la ou removê-la, altere-os na página do paciente.</translation>
</message>
<message>
<source>Normalise</source>
<translation>Normalizar</translation>
</message>
<message>
<source>the visit's MVC</source>
<translation>a CVM da consulta</translation>
</message>
<message>
<source>Measured</source>
<translation>Medido</translation>
</message>
<message>
<source>100% is</source>
<translation>100% é</translation>
</message>
<message>
<source>Set</source>
<translation>Definir</translation>
</message>
<message>
<source>The recording with the reference</source>
<translation>O registro com a referência</translation>
</message>
<message>
<source>Hold Shift and drag over the contraction first.</source>
<translation>Primeiro segure Shift e arraste sobre a contração.</translation>
</message>
<message>
<source>Numbers (CSV)…</source>
<translation>Números (CSV)…</translation>
</message>
<message>
<source>Figure ({format})…</source>
<translation>Figura ({format})…</translation>
</message>
<message>
<source>Choose a muscle</source>
<translation>Escolha um músculo</translation>
</message>
<message>
<source>Simulated data</source>
<translation>Dados simulados</translation>
</message>
<message>
<source>Variable-rate sampling</source>
<translation>Amostragem variável</translation>
</message>
<message>
<source>Try other windows too</source>
<translation>Testar outras janelas</translation>
</message>
<message>
<source>Kept samples (HDF5)…</source>
<translation>Amostras mantidas (HDF5)…</translation>
</message>
<message>
<source>The selection, or all bursts</source>
<translation>A seleção, ou todas</translation>
</message>
<message>
<source>Spectrum of</source>
<translation>Espectro de</translation>
</message>
<message>
<source>Compared with</source>
<translation>Comparação</translation>
</message>
<message>
<source>Decibels</source>
<translation>Decibéis</translation>
</message>
<message>
<source>Spectrogram</source>
<translation>Espectrograma</translation>
</message>
<message>
<source>Shows it in the viewer, on the same time axis.</source>
<translation>Mostra-o no visualizador, no mesmo eixo de tempo.</translation>
</message>
<message>
<source>The result</source>
<translation>O resultado</translation>
</message>
<message>
<source>Every repeat</source>
<translation>Cada repetição</translation>
</message>
<message>
<source>Other charts</source>
<translation>Outros gráficos</translation>
</message>
<message>
<source>Published for: {source}.</source>
<translation>Publicado para: {source}.</translation>
</message>
<message>
<source>The task's result</source>
<translation>Resultado da tarefa</translation>
</message>
<message>
<source>Delays count from</source>
<translation>Atrasos a partir de</translation>
</message>
<message>
<source>Device's delay</source>
<translation>Atraso do aparelho</translation>
</message>
<message>
<source>How late a wireless sensor's signal is against the cue. Its manual says.</source>
<translation>Quanto o sinal de um sensor sem fio chega atrasado em relação ao estímulo. Consta no manual dele.</translation>
</message>
<message>
<source>To change it, press Edit on the patient's page.</source>
<translation>Para mudá-lo, clique em Editar na página do paciente.</translation>
</message>
<message>
<source>The cue</source>
<translation>Estímulo</translation>
</message>
<message>
<source>Cues at “{event}” ({count})</source>
<translation>Estímulos em “{event}” ({count})</translation>
</message>
<message>
<source>Choose what was recorded in the Task box, at the top right.</source>
<translation>Escolha o que foi registrado na caixa Tarefa, no alto à direita.</translation>
</message>
<message>
<source>Change the task's options</source>
<translation>Alterar as opções da tarefa</translation>
</message>
<message>
<source>Open its demo</source>
<translation>Abrir a demonstração</translation>
</message>
<message>
<source>A simulated recording of this task.</source>
<translation>Um registro simulado desta tarefa.</translation>
</message>
<message>
<source>Onset delay from</source>
<translation>Atraso do início desde</translation>
</message>
<message>
<source>Co-contraction with</source>
<translation>Cocontração com</translation>
</message>
<message>
<source>Timing</source>
<translation>Tempos</translation>
</message>
<message>
<source>Which onset</source>
<translation>Qual início</translation>
</message>
<message>
<source>Within</source>
<translation>Em até</translation>
</message>
<message>
<source>within</source>
<translation>em até</translation>
</message>
<message>
<source>Names…</source>
<translation>Nomes…</translation>
</message>
<message>
<source>Gives event codes names, and pools several under one.</source>
<translation>Dá nomes aos códigos de evento e junta vários sob um só nome.</translation>
</message>
<message>
<source>Timing needs a second muscle in view, or events in the recording.</source>
<translation>Os tempos precisam de um segundo músculo visível, ou de eventos no registro.</translation>
</message>
<message>
<source>Toe-off at</source>
<translation>Retirada do pé em</translation>
</message>
<message>
<source>When each muscle is on, in per cent of the stride: 9-54, or 93-12; 48-70 for two phases. Your table is used for every walk on this computer.</source>
<translation>Quando cada músculo está ativo, em porcentagem da passada: 9-54, ou 93-12; 48-70 para duas fases. A sua tabela vale para todas as caminhadas neste computador.</translation>
</message>
<message>
<source>Use this table</source>
<translation>Usar esta tabela</translation>
</message>
<message>
<source>Published values</source>
<translation>Valores publicados</translation>
</message>
<message>
<source>Name the source of your table, since reports print it.</source>
<translation>Diga a fonte da sua tabela, pois os relatórios a citam.</translation>
</message>
<message>
<source>{name}: write it as 9-54, or as 93-12; 48-70.</source>
<translation>{name}: escreva como 9-54, ou como 93-12; 48-70.</translation>
</message>
<message>
<source>Continued after this page.</source>
<translation>Continua depois desta página.</translation>
</message>
<message>
<source>Its table follows this page.</source>
<translation>A tabela vem depois desta página.</translation>
</message>
<message>
<source>Continued with the details.</source>
<translation>Continua nos detalhes.</translation>
</message>
<message>
<source>Its table is with the details.</source>
<translation>A tabela está nos detalhes.</translation>
</message>
<message>
<source>{title} (continued)</source>
<translation>{title} (continuação)</translation>
</message>
<message>
<source>Clinician's comment</source>
<translation>Comentário do profissional</translation>
</message>
<message>
<source>Signature</source>
<translation>Assinatura</translation>
</message>
<message>
<source>Date</source>
<translation>Data</translation>
</message>
<message>
<source>{name} is this same recording.</source>
<translation>{name} é este mesmo registro.</translation>
</message>
<message>
<source>{name} is filed under another patient.</source>
<translation>{name} está arquivado em outro paciente.</translation>
</message>
<message>
<source>{name} is of a later visit, not an earlier one.</source>
<translation>{name} é de uma consulta posterior, e não anterior.</translation>
</message>
<message>
<source>Clinic's name and logo</source>
<translation>Nome e logotipo da clínica</translation>
</message>
<message>
<source>The name, and on further lines the address</source>
<translation>O nome e, nas linhas seguintes, o endereço</translation>
</message>
<message>
<source>No logo</source>
<translation>Sem logotipo</translation>
</message>
<message>
<source>{name} is too large for a logo. Choose a picture of at most {megabytes} MB and {megapixels} megapixels.</source>
<translation>{name} é grande demais para um logotipo. Escolha uma imagem de no máximo {megabytes} MB e {megapixels} megapixels.</translation>
</message>
<message>
<source>{name} cannot be read as a picture. Choose a PNG or JPEG file.</source>
<translation>Não é possível ler {name} como imagem. Escolha um arquivo PNG ou JPEG.</translation>
</message>
<message>
<source>Page {number} of {count}</source>
<translation>Página {number} de {count}</translation>
</message>
<message>
<source>Preview</source>
<translation>Prévia</translation>
</message>
<message>
<source>Time (s). Each scale is given under the name. Bursts are shaded.</source>
<translation>Tempo (s). Cada escala está sob o nome. As ativações estão sombreadas.</translation>
</message>
<message>
<source>Excluded spans are hatched.</source>
<translation>Trechos descartados hachurados.</translation>
</message>
<message>
<source>{name} is left out. {cause}</source>
<translation>{name} ficou de fora. {cause}</translation>
</message>
<message>
<source>That visit has no recordings.</source>
<translation>Essa consulta não tem registros.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Arquivo</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Editar</translation>
</message>
<message>
<source>&amp;Review</source>
<translation>&amp;Revisar</translation>
</message>
<message>
<source>&amp;View</source>
<translation>Ex&amp;ibir</translation>
</message>
<message>
<source>&amp;Analyse</source>
<translation>A&amp;nalisar</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>Aj&amp;uda</translation>
</message>
<message>
<source>Open…</source>
<translation>Abrir…</translation>
</message>
<message>
<source>Shows the live signals. There it starts and stops a recording.</source>
<translation>Mostra os sinais ao vivo. Ali, inicia e para uma gravação.</translation>
</message>
<message>
<source>How to read this file…</source>
<translation>Como ler este arquivo…</translation>
</message>
<message>
<source>Rate, unit, time column and channel kinds.</source>
<translation>Taxa, unidade, coluna de tempo e tipos de canal.</translation>
</message>
<message>
<source>Events from a file…</source>
<translation>Eventos de um arquivo…</translation>
</message>
<message>
<source>Import bursts…</source>
<translation>Importar ativações…</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportar…</translation>
</message>
<message>
<source>Save the review elsewhere…</source>
<translation>Salvar a revisão em outro lugar…</translation>
</message>
<message>
<source>Review as a second rater…</source>
<translation>Revisar como segundo avaliador…</translation>
</message>
<message>
<source>File under a patient…</source>
<translation>Arquivar em um paciente…</translation>
</message>
<message>
<source>Copies it, with your corrections, into a visit.</source>
<translation>Copia o registro, com as suas correções, para uma consulta.</translation>
</message>
<message>
<source>Export all patients' measures…</source>
<translation>Exportar as medidas de todos os pacientes…</translation>
</message>
<message>
<source>One table for a study, with codes and no names.</source>
<translation>Uma só tabela para um estudo, com códigos e sem nomes.</translation>
</message>
<message>
<source>Next file</source>
<translation>Próximo arquivo</translation>
</message>
<message>
<source>Quit</source>
<translation>Sair</translation>
</message>
<message>
<source>New burst</source>
<translation>Nova ativação</translation>
</message>
<message>
<source>Split</source>
<translation>Dividir</translation>
</message>
<message>
<source>At the pointer, or else at the burst's quietest point.</source>
<translation>No ponteiro ou, sem ele, no ponto mais quieto da ativação.</translation>
</message>
<message>
<source>Merge</source>
<translation>Unir</translation>
</message>
<message>
<source>The selected bursts, or this one with the next.</source>
<translation>As ativações selecionadas, ou esta com a próxima.</translation>
</message>
<message>
<source>Snap to the signal</source>
<translation>Ajustar ao sinal</translation>
</message>
<message>
<source>Moves each marker to the nearest clear change.</source>
<translation>Move cada marcador para a mudança nítida mais próxima.</translation>
</message>
<message>
<source>Onset to the pointer</source>
<translation>Início no ponteiro</translation>
</message>
<message>
<source>Offset to the pointer</source>
<translation>Fim no ponteiro</translation>
</message>
<message>
<source>Type the times</source>
<translation>Digitar os tempos</translation>
</message>
<message>
<source>Type a label</source>
<translation>Digitar um rótulo</translation>
</message>
<message>
<source>Exclude as artefact</source>
<translation>Descartar como artefato</translation>
</message>
<message>
<source>Exclude on all channels</source>
<translation>Descartar em todos os canais</translation>
</message>
<message>
<source>Include again</source>
<translation>Reincluir</translation>
</message>
<message>
<source>Select the channel's bursts</source>
<translation>Selecionar as ativações do canal</translation>
</message>
<message>
<source>Select nothing</source>
<translation>Limpar a seleção</translation>
</message>
<message>
<source>Bipolar pair…</source>
<translation>Par bipolar…</translation>
</message>
<message>
<source>Adds the difference of two electrodes as a muscle.</source>
<translation>Adiciona a diferença de dois eletrodos como um músculo.</translation>
</message>
<message>
<source>Events from a channel…</source>
<translation>Eventos de um canal…</translation>
</message>
<message>
<source>Name events…</source>
<translation>Nomear eventos…</translation>
</message>
<message>
<source>Onset earlier</source>
<translation>Adiantar o início</translation>
</message>
<message>
<source>Onset later</source>
<translation>Atrasar o início</translation>
</message>
<message>
<source>Offset earlier</source>
<translation>Adiantar o fim</translation>
</message>
<message>
<source>Offset later</source>
<translation>Atrasar o fim</translation>
</message>
<message>
<source>Whole burst earlier</source>
<translation>Adiantar a ativação inteira</translation>
</message>
<message>
<source>Whole burst later</source>
<translation>Atrasar a ativação inteira</translation>
</message>
<message>
<source>Left contact</source>
<translation>Contato esquerdo</translation>
</message>
<message>
<source>Right contact</source>
<translation>Contato direito</translation>
</message>
<message>
<source>Left toe-off</source>
<translation>Retirada do pé esquerdo</translation>
</message>
<message>
<source>Right toe-off</source>
<translation>Retirada do pé direito</translation>
</message>
<message>
<source>Next phase</source>
<translation>Próxima fase</translation>
</message>
<message>
<source>Previous phase</source>
<translation>Fase anterior</translation>
</message>
<message>
<source>New phase</source>
<translation>Nova fase</translation>
</message>
<message>
<source>Over the selected span, or else from the pointer.</source>
<translation>No trecho selecionado, ou então a partir do ponteiro.</translation>
</message>
<message>
<source>Accept the phases</source>
<translation>Aceitar as fases</translation>
</message>
<message>
<source>Keeps the proposed phases as they are shown.</source>
<translation>Mantém as fases propostas como estão na tela.</translation>
</message>
<message>
<source>Propose the phases again</source>
<translation>Propor as fases de novo</translation>
</message>
<message>
<source>Sets aside your corrections to them. Undo brings those back.</source>
<translation>Descarta as suas correções nelas. Desfazer as traz de volta.</translation>
</message>
<message>
<source>Each stride, trial or burst as a row, so that the odd one stands out.</source>
<translation>Cada passada, tentativa ou ativação em uma linha, para que a diferente salte aos olhos.</translation>
</message>
<message>
<source>Next burst</source>
<translation>Próxima ativação</translation>
</message>
<message>
<source>Previous burst</source>
<translation>Ativação anterior</translation>
</message>
<message>
<source>Next doubtful</source>
<translation>Próxima duvidosa</translation>
</message>
<message>
<source>Goes through the bursts from the least sure.</source>
<translation>Percorre as ativações a partir da menos certa.</translation>
</message>
<message>
<source>It stays in view, but is left out of measures and exports.</source>
<translation>Continua visível, mas fica fora das medidas e exportações.</translation>
</message>
<message>
<source>Accept this screen</source>
<translation>Aceitar esta tela</translation>
</message>
<message>
<source>Accepts the bursts in view, and brings the next that are unchecked.</source>
<translation>Aceita as ativações à vista e traz as próximas não conferidas.</translation>
</message>
<message>
<source>Accepts every unchecked burst on all channels, except the doubtful ones.</source>
<translation>Aceita toda ativação não conferida em todos os canais, exceto as duvidosas.</translation>
</message>
<message>
<source>History of this burst…</source>
<translation>Histórico desta ativação…</translation>
</message>
<message>
<source>Keeps every correction.</source>
<translation>Mantém todas as correções.</translation>
</message>
<message>
<source>Fit to my corrections…</source>
<translation>Ajustar às minhas correções…</translation>
</message>
<message>
<source>Does the same in the other repetitions, or tunes the method.</source>
<translation>Faz o mesmo nas outras repetições, ou ajusta o método.</translation>
</message>
<message>
<source>Find a known number of bursts…</source>
<translation>Buscar um número conhecido…</translation>
</message>
<message>
<source>Tunes the method to find that many.</source>
<translation>Ajusta o método para encontrar essa quantidade.</translation>
</message>
<message>
<source>My name…</source>
<translation>Meu nome…</translation>
</message>
<message>
<source>Correct</source>
<translation>Corrigir</translation>
</message>
<message>
<source>Dragging moves markers and draws bursts.</source>
<translation>Arrastar move marcadores e desenha ativações.</translation>
</message>
<message>
<source>Select a span</source>
<translation>Selecionar um trecho</translation>
</message>
<message>
<source>Dragging selects a stretch, to exclude or to analyse.</source>
<translation>Arrastar seleciona um trecho, para descartar ou analisar.</translation>
</message>
<message>
<source>Dragging moves the view.</source>
<translation>Arrastar move a vista.</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Ampliar</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Reduzir</translation>
</message>
<message>
<source>Whole recording</source>
<translation>Registro inteiro</translation>
</message>
<message>
<source>Envelope and threshold</source>
<translation>Envoltória e limiar</translation>
</message>
<message>
<source>One channel at a time</source>
<translation>Um canal por vez</translation>
</message>
<message>
<source>Side panel</source>
<translation>Painel lateral</translation>
</message>
<message>
<source>Free some memory</source>
<translation>Liberar memória</translation>
</message>
<message>
<source>They are only in memory, and are worked out again when needed.</source>
<translation>Eles ficam só na memória, e são recalculados quando preciso.</translation>
</message>
<message>
<source>A little earlier</source>
<translation>Um pouco antes</translation>
</message>
<message>
<source>A little later</source>
<translation>Um pouco depois</translation>
</message>
<message>
<source>A page earlier</source>
<translation>Uma página antes</translation>
</message>
<message>
<source>A page later</source>
<translation>Uma página depois</translation>
</message>
<message>
<source>Channel above</source>
<translation>Canal acima</translation>
</message>
<message>
<source>Channel below</source>
<translation>Canal abaixo</translation>
</message>
<message>
<source>Taller signal</source>
<translation>Sinal mais alto</translation>
</message>
<message>
<source>Flatter signal</source>
<translation>Sinal mais baixo</translation>
</message>
<message>
<source>How to record this task…</source>
<translation>Como registrar esta tarefa…</translation>
</message>
<message>
<source>Where the electrodes go, what the patient does, and a demo.</source>
<translation>Onde ficam os eletrodos, o que o paciente faz e uma demonstração.</translation>
</message>
<message>
<source>Simulate bursts…</source>
<translation>Simular ativações…</translation>
</message>
<message>
<source>About EMG Studio</source>
<translation>Sobre o EMG Studio</translation>
</message>
<message>
<source>Open recent</source>
<translation>Abrir recente</translation>
</message>
<message>
<source>Open a demo</source>
<translation>Abrir uma demonstração</translation>
</message>
<message>
<source>Nudge</source>
<translation>Ajuste fino</translation>
</message>
<message>
<source>Mark at the pointer</source>
<translation>Marcar no ponteiro</translation>
</message>
<message>
<source>Phases</source>
<translation>Fases</translation>
</message>
<message>
<source>Move</source>
<translation>Mover</translation>
</message>
<message>
<source>Theme</source>
<translation>Tema</translation>
</message>
<message>
<source>Your review is saved.</source>
<translation>Sua revisão está salva.</translation>
</message>
<message>
<source>Your review could not be saved; use File &gt; Save the review elsewhere.</source>
<translation>Não foi possível salvar sua revisão; use Arquivo &gt; Salvar a revisão em outro lugar.</translation>
</message>
<message>
<source>Something went wrong in EMG Studio. {outcome} Details, without any patient data, are in {path}</source>
<translation>Algo deu errado no EMG Studio. {outcome} Os detalhes, sem dados de pacientes, estão em {path}</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Barra de ferramentas</translation>
</message>
<message>
<source>This file does not state its sampling rate.</source>
<translation>Este arquivo não informa sua taxa de amostragem.</translation>
</message>
<message>
<source>Change what was read wrongly. Your corrections are kept.</source>
<translation>Altere o que foi lido errado. Suas correções são mantidas.</translation>
</message>
<message>
<source>A second person reviews this recording under their own name, without seeing the first review. Giving the same name again carries on with theirs.</source>
<translation>Uma segunda pessoa revisa este registro em seu próprio nome, sem ver a primeira revisão. Informar o mesmo nome de novo continua a revisão dela.</translation>
</message>
<message>
<source>Review as a second rater</source>
<translation>Revisar como segundo avaliador</translation>
</message>
<message>
<source>Your latest changes are not saved. {cause}</source>
<translation>Suas últimas alterações não estão salvas. {cause}</translation>
</message>
<message>
<source>Give up the changes</source>
<translation>Abandonar as alterações</translation>
</message>
<message>
<source>From now on the review is saved as {path}</source>
<translation>A partir de agora, a revisão é salva como {path}</translation>
</message>
<message>
<source>My name</source>
<translation>Meu nome</translation>
</message>
<message>
<source>Your corrections are logged under this name.</source>
<translation>Suas correções são registradas com este nome.</translation>
</message>
<message>
<source>Patients' files are still being written.</source>
<translation>Ainda há arquivos de pacientes sendo gravados.</translation>
</message>
<message>
<source>Stop it</source>
<translation>Interromper</translation>
</message>
<message>
<source>An export is still being written.</source>
<translation>Uma exportação ainda está sendo gravada.</translation>
</message>
<message>
<source>Rater: {name}</source>
<translation>Avaliador: {name}</translation>
</message>
<message>
<source>Changes are saved by themselves, in {path}</source>
<translation>As alterações são salvas automaticamente, em {path}</translation>
</message>
<message>
<source>Detection was stopped. Press F5 to carry on.</source>
<translation>A detecção foi interrompida. Pressione F5 para continuar.</translation>
</message>
<message>
<source>Detection</source>
<translation>Detecção</translation>
</message>
<message>
<source>Quality</source>
<translation>Qualidade</translation>
</message>
<message>
<source>Set the unit or gain</source>
<translation>Definir unidade ou ganho</translation>
</message>
<message>
<source>Open the filed copy</source>
<translation>Abrir a cópia arquivada</translation>
</message>
<message>
<source>{bursts} bursts, {checked} checked, {doubtful} doubtful</source>
<translation>{bursts} ativações · conferidas: {checked} · duvidosas: {doubtful}</translation>
</message>
<message>
<source>1 burst, {checked} checked, {doubtful} doubtful</source>
<translation>1 ativação · conferidas: {checked} · duvidosas: {doubtful}</translation>
</message>
<message>
<source>, {count} suggested</source>
<translation> · sugeridas: {count}</translation>
</message>
<message>
<source>Detected again; your corrections are kept.</source>
<translation>Detecção refeita; suas correções foram mantidas.</translation>
</message>
<message>
<source>New phase: {name}</source>
<translation>Nova fase: {name}</translation>
</message>
<message>
<source>At {time:.3f} s. Double-click to see it in the signal.</source>
<translation>Em {time:.3f} s. Clique duas vezes para ver no sinal.</translation>
</message>
<message>
<source>This lies between the others.</source>
<translation>Isto fica entre as outras.</translation>
</message>
<message>
<source>Previous screen</source>
<translation>Tela anterior</translation>
</message>
<message>
<source>Next screen</source>
<translation>Próxima tela</translation>
</message>
<message>
<source>Screen {number} of {count}</source>
<translation>Tela {number} de {count}</translation>
</message>
<message>
<source>between the others</source>
<translation>entre as outras</translation>
</message>
<message>
<source>{name}, continued</source>
<translation>{name}, continuação</translation>
</message>
<message>
<source>Line up by</source>
<translation>Alinhar por</translation>
</message>
<message>
<source>Each burst's onset</source>
<translation>Início de cada ativação</translation>
</message>
<message>
<source>That would show the trial's condition. Change the order first.</source>
<translation>Isso mostraria a condição da tentativa. Mude a ordem primeiro.</translation>
</message>
<message>
<source>That was the last burst.</source>
<translation>Essa era a última ativação.</translation>
</message>
<message>
<source>That was the first burst.</source>
<translation>Essa era a primeira ativação.</translation>
</message>
<message>
<source>Only the automatic method says how sure it is.</source>
<translation>Só o método automático informa quanta certeza tem.</translation>
</message>
<message>
<source>Every burst is checked.</source>
<translation>Todas as ativações estão conferidas.</translation>
</message>
<message>
<source>The rest look sure. “Accept the rest” ends the review.</source>
<translation>As demais parecem certas. “Aceitar as demais” conclui a revisão.</translation>
</message>
<message>
<source>Only doubtful bursts are left: {count}.</source>
<translation>Restam apenas ativações duvidosas: {count}.</translation>
</message>
<message>
<source>Go through them</source>
<translation>Percorrê-las</translation>
</message>
<message>
<source>Accept them too</source>
<translation>Aceitá-las também</translation>
</message>
<message>
<source>Bursts accepted: {count}.</source>
<translation>Ativações aceitas: {count}.</translation>
</message>
<message>
<source>Doubtful ones that still wait: {count}. Press D for the first.</source>
<translation>Duvidosas ainda à espera: {count}. Tecle D para ver a primeira.</translation>
</message>
<message>
<source>Bursts go on a muscle's channel. Set its kind under Channels.</source>
<translation>As ativações ficam no canal de um músculo. Defina o tipo em Canais.</translation>
</message>
<message>
<source>Point at the signal where the marker should go.</source>
<translation>Aponte para o sinal onde o marcador deve ficar.</translation>
</message>
<message>
<source>There is no clearer change in the signal near these markers.</source>
<translation>Não há mudança mais nítida no sinal perto destes marcadores.</translation>
</message>
<message>
<source>Hold Shift and drag over the artefact first.</source>
<translation>Primeiro segure Shift e arraste sobre o artefato.</translation>
</message>
<message>
<source>Point at an excluded span, or select across one.</source>
<translation>Aponte para um trecho descartado, ou selecione sobre um.</translation>
</message>
<message>
<source>{name} at {time:.3f} s</source>
<translation>{name} em {time:.3f} s</translation>
</message>
<message>
<source>Correct foot events</source>
<translation>Corrigir eventos do pé</translation>
</message>
<message>
<source>Left foot down</source>
<translation>Pé esquerdo no chão</translation>
</message>
<message>
<source>Right foot down</source>
<translation>Pé direito no chão</translation>
</message>
<message>
<source>Foot down</source>
<translation>Pé no chão</translation>
</message>
<message>
<source>Foot contacts</source>
<translation>Contatos do pé</translation>
</message>
<message>
<source>From: {source}.</source>
<translation>De: {source}.</translation>
</message>
<message>
<source>This stride is left out: {why}.</source>
<translation>Esta passada fica de fora: {why}.</translation>
</message>
<message>
<source>A bar runs from contact to toe-off. Drag its ends, or drag to draw one.</source>
<translation>Uma barra vai do contato à retirada do pé. Arraste as pontas, ou arraste para desenhar uma.</translation>
</message>
<message>
<source>Signals and bursts</source>
<translation>Sinais e ativações</translation>
</message>
<message>
<source>Where an edge may lie</source>
<translation>Onde a borda pode estar</translation>
</message>
<message>
<source>Envelope (right scale)</source>
<translation>Envoltória (escala à direita)</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>Event</source>
<translation>Evento</translation>
</message>
<message>
<source>Pale: in another row</source>
<translation>Claro: em outra linha</translation>
</message>
<message>
<source>Signal fault</source>
<translation>Falha do sinal</translation>
</message>
<message>
<source>Beat or spike set aside</source>
<translation>Batimento ou pico ignorado</translation>
</message>
<message>
<source>Legend</source>
<translation>Legenda</translation>
</message>
<message>
<source>Mean threshold</source>
<translation>Limiar médio</translation>
</message>
<message>
<source>Cleaned signal</source>
<translation>Sinal limpo</translation>
</message>
<message>
<source>Removed noise</source>
<translation>Ruído removido</translation>
</message>
<message>
<source>Overview of the whole recording</source>
<translation>Visão geral do registro inteiro</translation>
</message>
<message>
<source>Overview</source>
<translation>Visão geral</translation>
</message>
<message>
<source>Move phase</source>
<translation>Mover fase</translation>
</message>
<message>
<source>There is no further phase.</source>
<translation>Não há mais fases.</translation>
</message>
<message>
<source>Add phase</source>
<translation>Adicionar fase</translation>
</message>
<message>
<source>Rename phase</source>
<translation>Renomear fase</translation>
</message>
<message>
<source>Delete phase</source>
<translation>Excluir fase</translation>
</message>
<message>
<source>The signal shows no phases.</source>
<translation>O sinal não mostra fases.</translation>
</message>
<message>
<source>The phases are as the file marks them. Once more takes the signal's.</source>
<translation>As fases estão como o arquivo as marca. Repita para obter as do sinal.</translation>
</message>
<message>
<source>Proposed phases</source>
<translation>Fases propostas</translation>
</message>
<message>
<source>Drag here to mark one, or right-click.</source>
<translation>Arraste aqui para marcar uma, ou clique com o botão direito.</translation>
</message>
<message>
<source>Drag an end, or the whole phase. With Ctrl it parts from its neighbours.</source>
<translation>Arraste uma ponta, ou a fase inteira. Com Ctrl ela se separa das vizinhas.</translation>
</message>
<message>
<source>No channel is in view. Tick one under Channels.</source>
<translation>Nenhum canal está visível. Marque um em Canais.</translation>
</message>
<message>
<source>Cycle {number}</source>
<translation>Ciclo {number}</translation>
</message>
<message>
<source>Zoom in to see the spectrogram.</source>
<translation>Amplie para ver o espectrograma.</translation>
</message>
<message>
<source>Double-click to see this channel alone. Ctrl+wheel changes its scale.</source>
<translation>Clique duas vezes para ver só este canal. Ctrl+roda muda a escala.</translation>
</message>
<message>
<source>Nearly a burst. Select it and press A to add it.</source>
<translation>Quase uma ativação. Selecione-a e pressione A para adicioná-la.</translation>
</message>
<message>
<source>Excluded as artefact. Right-click to include it again.</source>
<translation>Descartado como artefato. Clique com o botão direito para reincluir.</translation>
</message>
<message>
<source>The cluster at {address} has no workers.</source>
<translation>O cluster em {address} não tem processos de trabalho.</translation>
</message>
<message>
<source>The cluster at {address} cannot run EMG Studio. Install this version on its scheduler and its workers.</source>
<translation>O cluster em {address} não consegue executar o EMG Studio. Instale esta versão no escalonador e nos processos de trabalho.</translation>
</message>
<message>
<source>The files that are done are kept; run it again to do the rest.</source>
<translation>Os arquivos concluídos foram mantidos; execute de novo para fazer o restante.</translation>
</message>
<message>
<source>The cluster at {address} has stopped.</source>
<translation>O cluster em {address} parou.</translation>
</message>
<message>
<source>A cluster needs the optional extra: pip install '.[cluster]' in the project's folder.</source>
<translation>Um cluster precisa do pacote opcional: pip install '.[cluster]' na pasta do projeto.</translation>
</message>
<message>
<source>The cluster at {address} does not answer.</source>
<translation>O cluster em {address} não responde.</translation>
</message>
<message>
<source>{path} is not a folder.</source>
<translation>{path} não é uma pasta.</translation>
</message>
<message>
<source>{path} holds no recordings.</source>
<translation>{path} não contém registros.</translation>
</message>
<message>
<source>The folder {path} already holds files. Choose a new one.</source>
<translation>A pasta {path} já contém arquivos. Escolha uma nova.</translation>
</message>
<message>
<source>done</source>
<translation>concluído</translation>
</message>
<message>
<source>It was read as its review says, not with this batch's answers.</source>
<translation>Foi lido como diz a sua revisão, e não com as respostas deste lote.</translation>
</message>
<message>
<source>It has no EMG channel with a signal.</source>
<translation>Ele não tem canal de EMG com sinal.</translation>
</message>
<message>
<source>Batch</source>
<translation>Lote</translation>
</message>
<message>
<source>An unexpected fault stopped it ({detail}).</source>
<translation>Uma falha inesperada o interrompeu ({detail}).</translation>
</message>
<message>
<source>It made the reader crash, or needs more memory than there is.</source>
<translation>Ele travou o leitor, ou precisa de mais memória do que há.</translation>
</message>
<message>
<source>The padding must be from 0 to 3600 s.</source>
<translation>A margem deve ser de 0 a 3600 s.</translation>
</message>
<message>
<source>The span must start at 0 s or later, and end after it starts.</source>
<translation>O trecho deve começar em 0 s ou depois, e terminar depois de começar.</translation>
</message>
<message>
<source>The span starts after the recording ends.</source>
<translation>O trecho começa depois do fim do registro.</translation>
</message>
<message>
<source>EMG-BIDS dataset (folder)</source>
<translation>Conjunto EMG-BIDS (pasta)</translation>
</message>
<message>
<source>These signals do not fit the EDF format ({detail}).</source>
<translation>Estes sinais não cabem no formato EDF ({detail}).</translation>
</message>
<message>
<source>There is no channel to export.</source>
<translation>Não há canal para exportar.</translation>
</message>
<message>
<source>Signals with annotations (EDF+)</source>
<translation>Sinais com anotações (EDF+)</translation>
</message>
<message>
<source>Annotations for MNE (TXT)</source>
<translation>Anotações para o MNE (TXT)</translation>
</message>
<message>
<source>Segments in one file (HDF5)</source>
<translation>Segmentos em um arquivo (HDF5)</translation>
</message>
<message>
<source>Segments, a CSV file each (folder)</source>
<translation>Segmentos, um CSV cada (pasta)</translation>
</message>
<message>
<source>Segments in one file (MATLAB)</source>
<translation>Segmentos em um arquivo (MATLAB)</translation>
</message>
<message>
<source>Burst table (CSV)</source>
<translation>Tabela de ativações (CSV)</translation>
</message>
<message>
<source>Bursts and results (Excel)</source>
<translation>Ativações e resultados (Excel)</translation>
</message>
<message>
<source>That file holds a review's corrections. Choose another name.</source>
<translation>Esse arquivo guarda as correções de uma revisão. Escolha outro nome.</translation>
</message>
<message>
<source>{path} already exists. Choose another name, or allow overwriting.</source>
<translation>{path} já existe. Escolha outro nome, ou permita substituir.</translation>
</message>
<message>
<source>A simulation is written as .edf or .csv.</source>
<translation>Uma simulação é gravada como .edf ou .csv.</translation>
</message>
<message>
<source>The patient's code.</source>
<translation>O código do paciente.</translation>
</message>
<message>
<source>Which of the patient's visits it is, from 1.</source>
<translation>O número da consulta do paciente, a partir de 1.</translation>
</message>
<message>
<source>The time since the patient's first visit.</source>
<translation>O tempo desde a primeira consulta do paciente.</translation>
</message>
<message>
<source>days</source>
<translation>dias</translation>
</message>
<message>
<source>Which of the visit's recordings it is, from 1.</source>
<translation>O número do registro na consulta, a partir de 1.</translation>
</message>
<message>
<source>The recording's task.</source>
<translation>A tarefa do registro.</translation>
</message>
<message>
<source>The muscle, spelt alike for all patients.</source>
<translation>O músculo, com a mesma grafia para todos os pacientes.</translation>
</message>
<message>
<source>The patient's affected side.</source>
<translation>O lado afetado do paciente.</translation>
</message>
<message>
<source>1 if the number comes with a warning, and otherwise 0.</source>
<translation>1 se o número vem com um aviso; senão, 0.</translation>
</message>
<message>
<source>1 if nobody has checked the phases, and otherwise 0.</source>
<translation>1 se ninguém conferiu as fases; senão, 0.</translation>
</message>
<message>
<source>1 if the recording is of a demo, and otherwise 0.</source>
<translation>1 se o registro é de uma demonstração; caso contrário, 0.</translation>
</message>
<message>
<source>How the signal was cleaned.</source>
<translation>Como o sinal foi limpo.</translation>
</message>
<message>
<source>The table's name must end in .xlsx or .csv.</source>
<translation>O nome da tabela deve terminar em .xlsx ou .csv.</translation>
</message>
<message>
<source>No patient has a recording with a task's measures.</source>
<translation>Nenhum paciente tem um registro com medidas de uma tarefa.</translation>
</message>
<message>
<source>The table has more rows than Excel holds. Save it as .csv.</source>
<translation>A tabela tem mais linhas do que cabem no Excel. Salve-a como .csv.</translation>
</message>
<message>
<source>Left out, as the code holds the patient's name. Give them another code.</source>
<translation>Ficou de fora, pois o código contém o nome do paciente. Dê-lhe outro código.</translation>
</message>
<message>
<source>the row's unit</source>
<translation>a unidade da linha</translation>
</message>
<message>
<source>the row's unit / s</source>
<translation>a unidade da linha / s</translation>
</message>
<message>
<source>The channel's name.</source>
<translation>O nome do canal.</translation>
</message>
<message>
<source>The muscle, as set under Channels.</source>
<translation>O músculo, como definido em Canais.</translation>
</message>
<message>
<source>The side of the body: left or right.</source>
<translation>O lado do corpo: left (esquerdo) ou right (direito).</translation>
</message>
<message>
<source>The unit of this row's values.</source>
<translation>A unidade dos valores desta linha.</translation>
</message>
<message>
<source>Faults that make this row doubtful. Do not rely on a row marked ruined.</source>
<translation>Falhas que tornam esta linha duvidosa. Não confie em uma linha marcada ruined (canal inutilizado).</translation>
</message>
<message>
<source>The measure's name for programs. A peak here is the highest 500 ms RMS.</source>
<translation>O nome da medida para programas. Aqui, um pico (peak) é o maior RMS de 500 ms.</translation>
</message>
<message>
<source>The result. Empty if it could not be measured.</source>
<translation>O resultado. Vazio se não pôde ser medido.</translation>
</message>
<message>
<source>The lower end of its 95% interval, for a fitted value.</source>
<translation>O limite inferior do intervalo de 95%, para um valor ajustado.</translation>
</message>
<message>
<source>The upper end of its 95% interval, for a fitted value.</source>
<translation>O limite superior do intervalo de 95%, para um valor ajustado.</translation>
</message>
<message>
<source>How many repeats were measured.</source>
<translation>Quantas repetições foram medidas.</translation>
</message>
<message>
<source>The standard deviation over the repeats.</source>
<translation>O desvio padrão das repetições.</translation>
</message>
<message>
<source>What it is relative to, such as a kind of reference. Compare only like with like.</source>
<translation>A que o valor é relativo, como um tipo de referência. Compare só os que têm a mesma base.</translation>
</message>
<message>
<source>The channel, or the muscle for a pair; empty for the whole test.</source>
<translation>O canal, ou o músculo no caso de um par; vazio para o teste inteiro.</translation>
</message>
<message>
<source>Its name in words.</source>
<translation>O nome por extenso.</translation>
</message>
<message>
<source>When it starts, from the start of the recording.</source>
<translation>Quando começa, desde o início do registro.</translation>
</message>
<message>
<source>When it ends, from the start of the recording.</source>
<translation>Quando termina, desde o início do registro.</translation>
</message>
<message>
<source>How long it lasts.</source>
<translation>Quanto dura.</translation>
</message>
<message>
<source>How many bursts were exported.</source>
<translation>Quantas ativações foram exportadas.</translation>
</message>
<message>
<source>The mean duration of the bursts.</source>
<translation>A duração média das ativações.</translation>
</message>
<message>
<source>The share of the time that is in a burst, excluded spans apart.</source>
<translation>A parcela do tempo em ativação, sem contar os trechos descartados.</translation>
</message>
<message>
<source>The place in the cycle, from 0 to 100.</source>
<translation>A posição no ciclo, de 0 a 100.</translation>
</message>
<message>
<source>The share of the cycles in which the muscle is on here.</source>
<translation>A parcela dos ciclos em que o músculo está ativo neste ponto.</translation>
</message>
<message>
<source>The envelope here, as a mean over the cycles.</source>
<translation>A envoltória neste ponto, como média dos ciclos.</translation>
</message>
<message>
<source>The standard deviation over the cycles.</source>
<translation>O desvio padrão dos ciclos.</translation>
</message>
<message>
<source>How many cycles or strides were used.</source>
<translation>Quantos ciclos ou passadas foram usados.</translation>
</message>
<message>
<source>When the burst starts, from the start of the export.</source>
<translation>Quando a ativação começa, desde o início da exportação.</translation>
</message>
<message>
<source>When the burst ends, from the start of the export.</source>
<translation>Quando a ativação termina, desde o início da exportação.</translation>
</message>
<message>
<source>The time to the next burst; empty across an excluded span.</source>
<translation>O tempo até a próxima ativação; vazio se há um trecho descartado entre elas.</translation>
</message>
<message>
<source>Its number in the window. A burst that is left out leaves a hole.</source>
<translation>O número dela na janela. Uma ativação que fica de fora deixa uma lacuna.</translation>
</message>
<message>
<source>Your label.</source>
<translation>O seu rótulo.</translation>
</message>
<message>
<source>Your note.</source>
<translation>A sua observação.</translation>
</message>
<message>
<source>Not yet checked: detected. Checked: accepted, edited or added.</source>
<translation>Ainda não conferida: detected. Conferida: accepted (aceita), edited (editada) ou added (adicionada).</translation>
</message>
<message>
<source>The largest single sample of the cleaned signal, of either sign. A task's peak is another measure: the highest 500 ms RMS.</source>
<translation>A maior amostra isolada do sinal limpo, em valor absoluto. O pico de uma tarefa é outra medida: o maior RMS de 500 ms.</translation>
</message>
<message>
<source>The amplitude, as root mean square (RMS).</source>
<translation>A amplitude, como raiz quadrática média (RMS).</translation>
</message>
<message>
<source>The mean absolute value.</source>
<translation>O valor absoluto médio.</translation>
</message>
<message>
<source>The area under the rectified signal.</source>
<translation>A área sob o sinal retificado.</translation>
</message>
<message>
<source>the row's unit × s</source>
<translation>a unidade da linha × s</translation>
</message>
<message>
<source>The variance of the signal.</source>
<translation>A variância do sinal.</translation>
</message>
<message>
<source>the row's unit, squared</source>
<translation>a unidade da linha, ao quadrado</translation>
</message>
<message>
<source>The mean frequency. Empty for a burst under 50 ms.</source>
<translation>A frequência média. Vazia para uma ativação de menos de 50 ms.</translation>
</message>
<message>
<source>The median frequency. Empty for a burst under 50 ms.</source>
<translation>A frequência mediana. Vazia para uma ativação de menos de 50 ms.</translation>
</message>
<message>
<source>How sure the automatic method was. Empty once moved.</source>
<translation>A confiança do método automático. Vazia depois que a ativação é movida.</translation>
</message>
<message>
<source>The method that found it.</source>
<translation>O método que a encontrou.</translation>
</message>
<message>
<source>The RMS as a share of the reference.</source>
<translation>O RMS como parcela da referência.</translation>
</message>
<message>
<source>That largest sample as a share of the reference.</source>
<translation>Essa maior amostra em relação à referência.</translation>
</message>
<message>
<source>What is taken as 100%, such as an MVC.</source>
<translation>O que é tomado como 100%, como uma CVM.</translation>
</message>
<message>
<source>The amplitude that is taken as 100%.</source>
<translation>A amplitude que é tomada como 100%.</translation>
</message>
<message>
<source>A model's suggestion for a movement.</source>
<translation>A sugestão de um modelo para um movimento.</translation>
</message>
<message>
<source>How sure the model was.</source>
<translation>A confiança do modelo.</translation>
</message>
<message>
<source>The program (software), the recording (source), whether it is simulated, where the export starts (start_s), the padding, the ruined channels, and the methods.</source>
<translation>O programa (software), o registro (source), se ele é simulado (simulated), onde a exportação começa (start_s), a margem (padding_s), os canais inutilizados (ruined) e os métodos (methods).</translation>
</message>
<message>
<source>What the item is for this export.</source>
<translation>O valor do item nesta exportação.</translation>
</message>
<message>
<source>Why the number cannot be trusted, if so.</source>
<translation>Por que o número não é confiável, se for o caso.</translation>
</message>
<message>
<source>A published value, with its source. It is no verdict.</source>
<translation>Um valor publicado, com a fonte. Não é um veredito.</translation>
</message>
<message>
<source>Which of the measured repeats it is. One that gave no value is not counted.</source>
<translation>O número entre as repetições medidas. Uma que não deu valor não é contada.</translation>
</message>
<message>
<source>The phase's name for programs.</source>
<translation>O nome da fase para programas.</translation>
</message>
<message>
<source>Which repeat it is, from 1.</source>
<translation>O número da repetição, a partir de 1.</translation>
</message>
<message>
<source>What a line is fitted to: mean frequency (mnf), median frequency (mdf), amplitude (rms), or low against high frequencies (dimitrov).</source>
<translation>A que a reta é ajustada: frequência média (mnf), frequência mediana (mdf), amplitude (rms), ou frequências baixas contra altas (dimitrov).</translation>
</message>
<message>
<source>The line's value at the start of the recording.</source>
<translation>O valor da reta no início do registro.</translation>
</message>
<message>
<source>The line's slope.</source>
<translation>A inclinação da reta.</translation>
</message>
<message>
<source>The lower end of the slope's 95% interval.</source>
<translation>O limite inferior do intervalo de 95% da inclinação.</translation>
</message>
<message>
<source>The upper end of the slope's 95% interval.</source>
<translation>O limite superior do intervalo de 95% da inclinação.</translation>
</message>
<message>
<source>The line's value at the first point.</source>
<translation>O valor da reta no primeiro ponto.</translation>
</message>
<message>
<source>The line's value at the last point.</source>
<translation>O valor da reta no último ponto.</translation>
</message>
<message>
<source>The change in a minute, as a share of start.</source>
<translation>A mudança em um minuto, como parcela de start.</translation>
</message>
<message>
<source>Slope over intercept, against the repetition's number (a/b).</source>
<translation>A inclinação sobre o intercepto, em função do número da repetição (a/b).</translation>
</message>
<message>
<source>The chance of so steep a slope if there were no trend.</source>
<translation>A probabilidade de uma inclinação tão forte se não houvesse tendência.</translation>
</message>
<message>
<source>Whether the trend is clear: rising, falling, none or too brief.</source>
<translation>Se a tendência é clara: rising (sobe), falling (cai), none (nenhuma) ou too brief (breve demais).</translation>
</message>
<message>
<source>How the JASA rule reads amplitude and frequency together.</source>
<translation>Como a regra JASA interpreta a amplitude e a frequência juntas.</translation>
</message>
<message>
<source>How many points the line is fitted to.</source>
<translation>A quantos pontos a reta é ajustada.</translation>
</message>
<message>
<source>What each point is: a burst, a cycle or a window.</source>
<translation>O que é cada ponto: uma ativação (burst), um ciclo (cycle) ou uma janela (window).</translation>
</message>
<message>
<source>What else could look the same.</source>
<translation>O que mais poderia ter a mesma aparência.</translation>
</message>
<message>
<source>The mean RMS of the left side's bursts.</source>
<translation>O RMS médio das ativações do lado esquerdo.</translation>
</message>
<message>
<source>The mean RMS of the right side's bursts.</source>
<translation>O RMS médio das ativações do lado direito.</translation>
</message>
<message>
<source>Right minus left, as a share of their mean.</source>
<translation>Direito menos esquerdo, como parcela da média dos dois.</translation>
</message>
<message>
<source>The event or trigger that the delay counts from.</source>
<translation>O evento ou gatilho a partir do qual o atraso é contado.</translation>
</message>
<message>
<source>When that was, from the start of the recording.</source>
<translation>Quando ele ocorreu, desde o início do registro.</translation>
</message>
<message>
<source>The muscle's nearest onset, within 1 s of it.</source>
<translation>O início mais próximo do músculo, a até 1 s dele.</translation>
</message>
<message>
<source>The delay; negative if the muscle started first.</source>
<translation>O atraso; negativo se o músculo começou antes.</translation>
</message>
<message>
<source>The mean of this channel's delays.</source>
<translation>A média dos atrasos deste canal.</translation>
</message>
<message>
<source>The standard deviation of this channel's delays.</source>
<translation>O desvio padrão dos atrasos deste canal.</translation>
</message>
<message>
<source>The median of this channel's delays.</source>
<translation>A mediana dos atrasos deste canal.</translation>
</message>
<message>
<source>The event's name.</source>
<translation>O nome do evento.</translation>
</message>
<message>
<source>The event's code in the recording.</source>
<translation>O código do evento no registro.</translation>
</message>
<message>
<source>Of the legs: cadence, stride_time and stance. Of a muscle: where in the stride it comes on (onset) and goes off (offset), the share of the stride that it is on (active), and how much of that is outside the usual timing (outside_usual). Of two: right_minus_left and co_contraction.</source>
<translation>Das pernas: cadência (cadence), duração da passada (stride_time) e apoio (stance). De um músculo: onde na passada ele liga (onset) e desliga (offset), a parcela da passada em que está ativo (active) e quanto disso fica fora do padrão habitual (outside_usual). De dois: direito menos esquerdo (right_minus_left) e cocontração (co_contraction).</translation>
</message>
<message>
<source>The channel; empty for a measure of the legs.</source>
<translation>O canal; vazio para uma medida das pernas.</translation>
</message>
<message>
<source>Which of the muscle's phases of activity it is, from 1.</source>
<translation>O número da fase de atividade do músculo, a partir de 1.</translation>
</message>
<message>
<source>The second channel, for a measure of two.</source>
<translation>O segundo canal, para uma medida de dois.</translation>
</message>
<message>
<source>1 where the muscle is usually on, and 0 where it is not.</source>
<translation>1 onde o músculo costuma estar ativo, e 0 onde não costuma.</translation>
</message>
<message>
<source>Where in the stride the foot leaves the ground.</source>
<translation>Onde na passada o pé deixa o chão.</translation>
</message>
<message>
<source>When the foot lands, from the start of the recording.</source>
<translation>Quando o pé toca o chão, desde o início do registro.</translation>
</message>
<message>
<source>When it leaves the ground.</source>
<translation>Quando ele deixa o chão.</translation>
</message>
<message>
<source>When it lands again; empty if the stride is left out.</source>
<translation>Quando ele toca o chão de novo; vazio se a passada fica de fora.</translation>
</message>
<message>
<source>What the contact was found from.</source>
<translation>De onde o contato foi obtido.</translation>
</message>
<message>
<source>Why the stride is left out, if it is.</source>
<translation>Por que a passada fica de fora, se for o caso.</translation>
</message>
<message>
<source>{measure} (highest 500 ms RMS)</source>
<translation>{measure} (maior RMS de 500 ms)</translation>
</message>
<message>
<source>Results are of a whole recording, so this export of a part has none.</source>
<translation>Os resultados são de um registro inteiro, por isso esta exportação de uma parte não os traz.</translation>
</message>
<message>
<source>It could not be worked out.</source>
<translation>Não foi possível calcular.</translation>
</message>
<message>
<source>Left out, as {count:,} cycles would take long. Its pane has it.</source>
<translation>Ficou de fora, pois {count:,} ciclos demorariam muito. O resultado está no painel correspondente.</translation>
</message>
<message>
<source>The phases were proposed by the program, and nobody has checked them.</source>
<translation>As fases foram propostas pelo programa, e ninguém as conferiu.</translation>
</message>
<message>
<source>Onset delays</source>
<translation>Atrasos do início</translation>
</message>
<message>
<source>One of the task's main measures. The sheet task has all.</source>
<translation>Uma das medidas principais da tarefa. A planilha task tem todas.</translation>
</message>
<message>
<source>95% from</source>
<translation>95%: de</translation>
</message>
<message>
<source>95% to</source>
<translation>95%: até</translation>
</message>
<message>
<source>Mean duration (s)</source>
<translation>Duração média (s)</translation>
</message>
<message>
<source>The mean of the bursts' RMS.</source>
<translation>A média do RMS das ativações.</translation>
</message>
<message>
<source>Median frequency (Hz)</source>
<translation>Frequência mediana (Hz)</translation>
</message>
<message>
<source>The mean of the bursts' MDF.</source>
<translation>A média da MDF das ativações.</translation>
</message>
<message>
<source>EMG summary: simulated data</source>
<translation>Resumo de EMG: dados simulados</translation>
</message>
<message>
<source>EMG summary</source>
<translation>Resumo de EMG</translation>
</message>
<message>
<source>Findings</source>
<translation>Achados</translation>
</message>
<message>
<source>The sheet “columns” explains every column, and “about” gives the methods.</source>
<translation>A planilha “columns” explica cada coluna, e “about” traz os métodos.</translation>
</message>
<message>
<source>{start:.3f} to {stop:.3f} s</source>
<translation>{start:.3f} a {stop:.3f} s</translation>
</message>
<message>
<source>The length must be a number of seconds above zero.</source>
<translation>A duração deve ser um número de segundos maior que zero.</translation>
</message>
<message>
<source>A recording is already running.</source>
<translation>Já há uma gravação em andamento.</translation>
</message>
<message>
<source>No recording is running.</source>
<translation>Não há gravação em andamento.</translation>
</message>
<message>
<source>To change where streams are looked for, start EMG Studio again.</source>
<translation>Para mudar onde os fluxos são procurados, reinicie o EMG Studio.</translation>
</message>
<message>
<source>Lab Streaming Layer cannot be loaded ({detail}).</source>
<translation>Não é possível carregar o Lab Streaming Layer ({detail}).</translation>
</message>
<message>
<source>Lab Streaming Layer was not started, since the settings that say where it may look could not be written. Is the disk full?</source>
<translation>O Lab Streaming Layer não foi iniciado, pois não foi possível salvar as configurações que dizem onde ele pode procurar. O disco está cheio?</translation>
</message>
<message>
<source>Connecting to {source}…</source>
<translation>Conectando a {source}…</translation>
</message>
<message>
<source>The source failed ({detail}).</source>
<translation>A fonte falhou ({detail}).</translation>
</message>
<message>
<source>The replay has ended.</source>
<translation>A reprodução terminou.</translation>
</message>
<message>
<source>The signal is lost. {cause} Trying again…</source>
<translation>O sinal foi perdido. {cause} Tentando de novo…</translation>
</message>
<message>
<source>Measuring the rate…</source>
<translation>Medindo a taxa…</translation>
</message>
<message>
<source>Receiving from {source}.</source>
<translation>Recebendo de {source}.</translation>
</message>
<message>
<source>The source states {own:g} Hz and you gave {given:g} Hz. {used:g} Hz is used.</source>
<translation>A fonte informa {own:g} Hz e você indicou {given:g} Hz. Usa-se {used:g} Hz.</translation>
</message>
<message>
<source>A recording is written as .edf or .bdf.</source>
<translation>Um registro é salvo como .edf ou .bdf.</translation>
</message>
<message>
<source>{path} already exists. Choose another name.</source>
<translation>{path} já existe. Escolha outro nome.</translation>
</message>
<message>
<source>No samples arrived, so nothing was recorded.</source>
<translation>Nenhuma amostra chegou, então nada foi gravado.</translation>
</message>
<message>
<source>What was saved is kept, and opens in EMG Studio under that name.</source>
<translation>O que foi salvo está preservado e abre no EMG Studio com esse nome.</translation>
</message>
<message>
<source>{bits} bits are too few for {names}, so what they round off is kept in further signals called "Remainder". EMG Studio adds them back; other programs show them apart.</source>
<translation>{bits} bits são poucos para {names}, então o que se perde no arredondamento fica em sinais adicionais chamados "Remainder". O EMG Studio os soma de volta; outros programas os mostram à parte.</translation>
</message>
<message>
<source>A name that ends in .bdf gives 24 bits.</source>
<translation>Um nome terminado em .bdf dá 24 bits.</translation>
</message>
<message>
<source>{path} was moved or deleted during the recording.</source>
<translation>{path} foi movido ou excluído durante a gravação.</translation>
</message>
<message>
<source>No samples come from {source}.</source>
<translation>Não chegam amostras de {source}.</translation>
</message>
<message>
<source>"{text}" is not a source. Give replay:FILE, serial:PORT or lsl:NAME.</source>
<translation>"{text}" não é uma fonte. Informe replay:ARQUIVO, serial:PORTA ou lsl:NOME.</translation>
</message>
<message>
<source>{name} (channels: {count}, {rate:g} Hz)</source>
<translation>{name} (canais: {count}, {rate:g} Hz)</translation>
</message>
<message>
<source>The stream "{name}" holds text, not a signal.</source>
<translation>O fluxo "{name}" contém texto, não um sinal.</translation>
</message>
<message>
<source>The stream "{name}" now has other channels or another rate.</source>
<translation>O fluxo "{name}" agora tem outros canais ou outra taxa.</translation>
</message>
<message>
<source>Several streams are called "{name}". Stop the others.</source>
<translation>Vários fluxos se chamam "{name}". Pare os outros.</translation>
</message>
<message>
<source>No stream called "{name}" was found. Start it in the amplifier's program.</source>
<translation>Nenhum fluxo chamado "{name}" foi encontrado. Inicie-o no programa do amplificador.</translation>
</message>
<message>
<source>The stream "{name}" has stopped.</source>
<translation>O fluxo "{name}" parou.</translation>
</message>
<message>
<source>Left out, as they have another rate: {names}.</source>
<translation>Deixados de fora, por terem outra taxa: {names}.</translation>
</message>
<message>
<source>Give the baud rate as in serial:PORT?baud=115200.</source>
<translation>Informe a velocidade como em serial:PORTA?baud=115200.</translation>
</message>
<message>
<source>{port} is not a serial port.</source>
<translation>{port} não é uma porta serial.</translation>
</message>
<message>
<source>There is no port {port}. Check the cable.</source>
<translation>A porta {port} não existe. Verifique o cabo.</translation>
</message>
<message>
<source>Another program is using {port}. Close it first.</source>
<translation>Outro programa está usando {port}. Feche-o primeiro.</translation>
</message>
<message>
<source>You may not use {port}. On Linux, ask to be added to the group dialout.</source>
<translation>Você não tem permissão para usar {port}. No Linux, peça para entrar no grupo dialout.</translation>
</message>
<message>
<source>Cannot open {port} ({detail}).</source>
<translation>Não é possível abrir {port} ({detail}).</translation>
</message>
<message>
<source>{port} has gone. Check the cable.</source>
<translation>{port} foi desconectada. Verifique o cabo.</translation>
</message>
<message>
<source>What {port} sends is not lines of numbers. Is {baud} the board's baud rate?</source>
<translation>O que {port} envia não são linhas de números. A velocidade da placa é {baud} baud?</translation>
</message>
<message>
<source>The folder of patients was chosen in a newer EMG Studio.</source>
<translation>A pasta de pacientes foi escolhida em um EMG Studio mais novo.</translation>
</message>
<message>
<source>That patient is no longer in the folder.</source>
<translation>Esse paciente não está mais na pasta.</translation>
</message>
<message>
<source>That visit is no longer in the folder.</source>
<translation>Essa consulta não está mais na pasta.</translation>
</message>
<message>
<source>The day of the visit of {day}</source>
<translation>A data da consulta de {day}</translation>
</message>
<message>
<source>Recordings were added to this visit meanwhile, so it is kept.</source>
<translation>Registros foram adicionados a esta consulta nesse meio-tempo, por isso ela foi mantida.</translation>
</message>
<message>
<source>{name} is already filed under {code}.</source>
<translation>{name} já está arquivado em {code}.</translation>
</message>
<message>
<source>The folder of patients, {path}, cannot be reached. Connect its drive, or choose the folder again.</source>
<translation>Não foi possível acessar a pasta de pacientes, {path}. Conecte a unidade ou escolha a pasta novamente.</translation>
</message>
<message>
<source>{name} is joined to {other}, which is missing.</source>
<translation>{name} está unido a {other}, que não foi encontrado.</translation>
</message>
<message>
<source>{name} changed while it was being copied. File it again.</source>
<translation>{name} mudou enquanto era copiado. Arquive-o novamente.</translation>
</message>
<message>
<source>A patient needs a code.</source>
<translation>O paciente precisa de um código.</translation>
</message>
<message>
<source>The birth year must be from {first} to {last}.</source>
<translation>O ano de nascimento deve estar entre {first} e {last}.</translation>
</message>
<message>
<source>The affected side is left, right or neither.</source>
<translation>O lado afetado é o esquerdo, o direito ou nenhum.</translation>
</message>
<message>
<source>Another patient has the code {code}.</source>
<translation>Outro paciente tem o código {code}.</translation>
</message>
<message>
<source>{field}, as entered elsewhere at the same time: {value}</source>
<translation>{field}, conforme digitado em outro lugar ao mesmo tempo: {value}</translation>
</message>
<message>
<source>Choose a place outside the folder of patients.</source>
<translation>Escolha um local fora da pasta de pacientes.</translation>
</message>
<message>
<source>The export holds the patient's identity. Keep it as you keep their record.</source>
<translation>A exportação contém a identidade do paciente. Guarde-a como guarda o prontuário.</translation>
</message>
<message>
<source>It cannot be read.</source>
<translation>Não é possível lê-lo.</translation>
</message>
<message>
<source>{name} and its companion files refer to each other, so they keep their file names, apart from the patient's.</source>
<translation>{name} e seus arquivos complementares referem-se uns aos outros, por isso mantêm seus nomes de arquivo, exceto o nome do paciente.</translation>
</message>
<message>
<source>It would not read the same without the patient's name.</source>
<translation>Ele não seria lido da mesma forma sem o nome do paciente.</translation>
</message>
<message>
<source>Events of {name} held the patient's name, and are renamed.</source>
<translation>Eventos de {name} continham o nome do paciente e foram renomeados.</translation>
</message>
<message>
<source>Text in {name} may be compressed, so a name there may remain.</source>
<translation>O texto em {name} pode estar comprimido, então um nome pode ter permanecido ali.</translation>
</message>
<message>
<source>Removed: the name, birth year and notes, the reports' headings, the notes on bursts, the reviewers' names, the patient fields of EDF files and the subjects of C3D files.</source>
<translation>Removidos: o nome, o ano de nascimento e as notas, os cabeçalhos dos relatórios, as notas das ativações, os nomes dos revisores, os campos de paciente dos arquivos EDF e os sujeitos dos arquivos C3D.</translation>
</message>
<message>
<source>Kept: the code {code}, the affected side, all dates, the names of channels, events and labels, and whatever else the equipment wrote in its files, which may be a birth date, a record number or another spelling of the name. Look before you share it.</source>
<translation>Mantidos: o código {code}, o lado afetado, todas as datas, os nomes de canais, eventos e rótulos, e tudo o mais que o equipamento gravou nos arquivos, o que pode incluir data de nascimento, número de prontuário ou outra grafia do nome. Confira antes de compartilhar.</translation>
</message>
<message>
<source>The record has no name, so the files could not be searched for one.</source>
<translation>O cadastro não tem nome, por isso não foi possível procurá-lo nos arquivos.</translation>
</message>
<message>
<source>The affected side is now the one in the patient's record.</source>
<translation>O lado afetado agora é o que consta no cadastro do paciente.</translation>
</message>
<message>
<source>{name} is outside the patient's folder, so a backup of that lacks it.</source>
<translation>{name} está fora da pasta do paciente, por isso não entra no backup dela.</translation>
</message>
<message>
<source>Open it, and confirm how it is read.</source>
<translation>Abra o arquivo e confirme como ele é lido.</translation>
</message>
<message>
<source>Its file has changed since it was filed.</source>
<translation>O arquivo mudou desde que foi arquivado.</translation>
</message>
<message>
<source>The record {name} cannot be read: {cause}.</source>
<translation>Não é possível ler o cadastro {name}: {cause}.</translation>
</message>
<message>
<source>The record {name} is damaged. Restore it from a backup.</source>
<translation>O cadastro {name} está danificado. Restaure-o de um backup.</translation>
</message>
<message>
<source>The record {name} was saved by a newer EMG Studio. Update to open it; it has not been changed.</source>
<translation>O cadastro {name} foi salvo por um EMG Studio mais novo. Atualize para abri-lo; ele não foi alterado.</translation>
</message>
<message>
<source>rater {number}</source>
<translation>avaliador {number}</translation>
</message>
<message>
<source>{name} holds no events or annotations.</source>
<translation>{name} não contém eventos nem anotações.</translation>
</message>
<message>
<source>It is cut short: a variable runs past the end of the file.</source>
<translation>Ele está incompleto: uma variável passa do fim do arquivo.</translation>
</message>
<message>
<source>It holds no array of samples.</source>
<translation>Ele não contém uma matriz de amostras.</translation>
</message>
<message>
<source>It holds separate trials in a 3-D array, not one continuous recording.</source>
<translation>Ele contém tentativas separadas em uma matriz 3D, e não um registro contínuo.</translation>
</message>
<message>
<source>"{name}" is a 3-D array, and was left out.</source>
<translation>"{name}" é uma matriz 3D e foi deixada de fora.</translation>
</message>
<message>
<source>"{name}" starts {late:.6g} s after the first signal, too late to share its clock. It is shown from 0 s.</source>
<translation>"{name}" começa {late:.6g} s após o primeiro sinal, tarde demais para usar o mesmo relógio. É mostrado a partir de 0 s.</translation>
</message>
<message>
<source>"{name}" is read as sample numbers, since it cannot be seconds.</source>
<translation>"{name}" é lido como números de amostra, pois não pode estar em segundos.</translation>
</message>
<message>
<source>It was saved by a newer EMG Studio. Update to open it.</source>
<translation>Ele foi salvo por um EMG Studio mais novo. Atualize para abri-lo.</translation>
</message>
<message>
<source>It was saved at a variable rate and is rebuilt by interpolation, so its frequencies read too low.</source>
<translation>Ele foi salvo com taxa variável e é reconstruído por interpolação, então suas frequências saem menores.</translation>
</message>
<message>
<source>Its file of samples is cut short.</source>
<translation>Seu arquivo de amostras está incompleto.</translation>
</message>
<message>
<source>Its blocks have different sampling rates. Export them one by one.</source>
<translation>Seus blocos têm taxas de amostragem diferentes. Exporte-os um a um.</translation>
</message>
<message>
<source>Its blocks have different units. Export them one by one.</source>
<translation>Seus blocos têm unidades diferentes. Exporte-os um a um.</translation>
</message>
<message>
<source>New block</source>
<translation>Novo bloco</translation>
</message>
<message>
<source>It holds no samples.</source>
<translation>Ele não contém amostras.</translation>
</message>
<message>
<source>Events outside the recording, left out: {count}.</source>
<translation>Eventos fora do registro, deixados de fora: {count}.</translation>
</message>
<message>
<source>It has no channel "{name}".</source>
<translation>Ele não tem o canal "{name}".</translation>
</message>
<message>
<source>The file gives its own rate, {own:g} Hz, so {given:g} Hz is not used for it.</source>
<translation>O arquivo informa sua própria taxa, {own:g} Hz, então {given:g} Hz não é usada para ele.</translation>
</message>
<message>
<source>The strongest activity is only {size:.2g} µV, far less than a muscle gives. The unit or the gain may be wrong.</source>
<translation>A atividade mais forte é de apenas {size:.2g} µV, muito menos do que um músculo produz. A unidade ou o ganho podem estar errados.</translation>
</message>
<message>
<source>Make the gain {gain}</source>
<translation>Usar o ganho {gain}</translation>
</message>
<message>
<source>Multiply by {factor}</source>
<translation>Multiplicar por {factor}</translation>
</message>
<message>
<source>{names}: the values only count up or down, like a clock or a counter. This is not read as a muscle.</source>
<translation>{names}: os valores só sobem ou só descem, como um relógio ou um contador. Isto não é lido como músculo.</translation>
</message>
<message>
<source>{names}: the signal jumps between two levels, like a trigger or a switch. This is not read as a muscle.</source>
<translation>{names}: o sinal salta entre dois níveis, como um gatilho ou um interruptor. Isto não é lido como músculo.</translation>
</message>
<message>
<source>{names}: the signal is too smooth for raw EMG, and may be a force, an angle or an envelope. This is not read as a muscle.</source>
<translation>{names}: o sinal é liso demais para EMG bruto e pode ser uma força, um ângulo ou um envelope. Isto não é lido como músculo.</translation>
</message>
<message>
<source>{names}: the signal is too smooth for raw EMG, and may be a force, an angle or a loose lead. It is read as a muscle because of its name.</source>
<translation>{names}: o sinal é liso demais para EMG bruto e pode ser uma força, um ângulo ou um cabo solto. É lido como músculo por causa do nome.</translation>
</message>
<message>
<source>{names}: the signal looks like an envelope (already rectified and smoothed), so it is measured without filtering.</source>
<translation>{names}: o sinal parece um envelope (já retificado e suavizado), por isso é medido sem filtragem.</translation>
</message>
<message>
<source>Not a muscle</source>
<translation>Não é um músculo</translation>
</message>
<message>
<source>Raw EMG</source>
<translation>EMG bruto</translation>
</message>
<message>
<source>A muscle's envelope</source>
<translation>O envelope de um músculo</translation>
</message>
<message>
<source>Times count from the first sample, not from the header's "{line}".</source>
<translation>Os tempos contam a partir da primeira amostra, e não de "{line}", do cabeçalho.</translation>
</message>
<message>
<source>Read the numbers as {unit}</source>
<translation>Ler os números como {unit}</translation>
</message>
<message>
<source>Leave the numbers without a unit</source>
<translation>Deixar os números sem unidade</translation>
</message>
<message>
<source>The header says "{line}", which was not used in reading it.</source>
<translation>O cabeçalho diz "{line}", o que não foi usado na leitura.</translation>
</message>
<message>
<source>Divide by the gain of {gain}</source>
<translation>Dividir pelo ganho de {gain}</translation>
</message>
<message>
<source>Multiply by {factor} to give {unit}</source>
<translation>Multiplicar por {factor} para obter {unit}</translation>
</message>
<message>
<source>It has {count} channels of only {size} samples. If each row is a muscle, save the table with a column for each instead.</source>
<translation>Tem {count} canais de apenas {size} amostras. Se cada linha é um músculo, salve a tabela com uma coluna para cada um.</translation>
</message>
<message>
<source>Read each column as a channel</source>
<translation>Ler cada coluna como um canal</translation>
</message>
<message>
<source>Channel names that look like a patient's details, and would go into exports: {names}.</source>
<translation>Nomes de canais que parecem dados de um paciente e iriam para as exportações: {names}.</translation>
</message>
<message>
<source>The channels' names are numbers: {names}. The row above the samples may not be a row of names.</source>
<translation>Os nomes dos canais são números: {names}. A linha acima das amostras pode não ser uma linha de nomes.</translation>
</message>
<message>
<source>Keep the names</source>
<translation>Manter os nomes</translation>
</message>
<message>
<source>Call them ch1, ch2…</source>
<translation>Chamá-los de ch1, ch2…</translation>
</message>
<message>
<source>The signal looks like raw EMG, but {rate:.6g} Hz is too low a rate for that.</source>
<translation>O sinal parece EMG bruto, mas {rate:.6g} Hz é uma taxa baixa demais para isso.</translation>
</message>
<message>
<source>At a rate of {rate} Hz the activity lies around {median:.0f} Hz, but a muscle's lies around 50–150 Hz. The rate may be wrong.</source>
<translation>A uma taxa de {rate} Hz, a atividade fica em torno de {median:.0f} Hz, mas a de um músculo fica em torno de 50–150 Hz. A taxa pode estar errada.</translation>
</message>
<message>
<source>At a rate of {rate} Hz the recording lasts only {length:.3g} s. The rate may be wrong.</source>
<translation>A uma taxa de {rate} Hz, o registro dura apenas {length:.3g} s. A taxa pode estar errada.</translation>
</message>
<message>
<source>At a rate of {rate:.6g} Hz there is a steady hum at {hum:.1f} Hz, but the mains hums at 50 or 60 Hz. The rate may be wrong.</source>
<translation>Com taxa de {rate:.6g} Hz há um zumbido constante em {hum:.1f} Hz, mas o da rede elétrica fica em 50 ou 60 Hz. A taxa pode estar errada.</translation>
</message>
<message>
<source>It lasts only {length:.3g} s: too short for a burst.</source>
<translation>Dura só {length:.3g} s: curto demais para uma ativação.</translation>
</message>
<message>
<source>Its header is damaged or cut short.</source>
<translation>Seu cabeçalho está danificado ou incompleto.</translation>
</message>
<message>
<source>The recording was not stopped. This is what had been saved of it.</source>
<translation>A gravação não foi encerrada. Isto é o que havia sido salvo dela.</translation>
</message>
<message>
<source>The samples marked "{label}" were delayed when the recording was cut off. Some may be missing before or among them, so their times are uncertain.</source>
<translation>As amostras marcadas com "{label}" estavam atrasadas quando a gravação foi interrompida. Podem faltar outras antes delas ou entre elas, por isso seus tempos são incertos.</translation>
</message>
<message>
<source>The source states no rate, so it was measured: {rate:.5g} Hz. Give the rate if you know it.</source>
<translation>A fonte não informa a taxa, então ela foi medida: {rate:.5g} Hz. Informe a taxa se souber.</translation>
</message>
<message>
<source>The rate is taken as {rate:.6g} Hz, but the samples arrive at {measured:.5g} Hz. If that is the true rate, all times and frequencies are wrong.</source>
<translation>A taxa adotada é {rate:.6g} Hz, mas as amostras chegam a {measured:.5g} Hz. Se essa for a taxa real, todos os tempos e frequências estão errados.</translation>
</message>
<message>
<source>Its {name} file was left out. {cause}</source>
<translation>Seu arquivo {name} foi deixado de fora. {cause}</translation>
</message>
<message>
<source>The data file says {own} but channels.tsv says {listed}. The data file's unit is used.</source>
<translation>O arquivo de dados diz {own}, mas channels.tsv diz {listed}. É usada a unidade do arquivo de dados.</translation>
</message>
<message>
<source>The times of its markers are damaged, so the markers are left out. Save it again from AcqKnowledge, without compression.</source>
<translation>Os tempos dos marcadores estão danificados, por isso os marcadores foram deixados de fora. Salve o arquivo de novo no AcqKnowledge, sem compressão.</translation>
</message>
<message>
<source>Marker</source>
<translation>Marcador</translation>
</message>
<message>
<source>Its samples are stored as "{format}", which is not supported.</source>
<translation>Suas amostras estão armazenadas como "{format}", formato não suportado.</translation>
</message>
<message>
<source>It holds spectra, not signals in time.</source>
<translation>Ele contém espectros, e não sinais no tempo.</translation>
</message>
<message>
<source>It holds motion markers only, and no analogue channels.</source>
<translation>Ele contém só marcadores de movimento, sem canais analógicos.</translation>
</message>
<message>
<source>Its motion markers cannot be read, and are left out.</source>
<translation>Seus marcadores de movimento não podem ser lidos, e ficam de fora.</translation>
</message>
<message>
<source>Its force plates cannot be read, and are left out.</source>
<translation>Suas plataformas de força não podem ser lidas, e ficam de fora.</translation>
</message>
<message>
<source>Force plate {number} cannot be read, and is left out.</source>
<translation>A plataforma de força {number} não pode ser lida, e fica de fora.</translation>
</message>
<message>
<source>It has the foot markers of several people, so none of them are used.</source>
<translation>Ele tem marcadores dos pés de várias pessoas, então nenhum deles é usado.</translation>
</message>
<message>
<source>It is a table of bursts. Open the recording that it came from.</source>
<translation>É uma tabela de ativações. Abra o registro de onde ela veio.</translation>
</message>
<message>
<source>The recording's file has changed since it was opened.</source>
<translation>O arquivo do registro mudou desde que foi aberto.</translation>
</message>
<message>
<source>The channel "{name}" is unusable: its header gives it no range.</source>
<translation>O canal "{name}" é inutilizável: o cabeçalho não lhe dá uma faixa de valores.</translation>
</message>
<message>
<source>Its data records overlap in time.</source>
<translation>Seus blocos de dados se sobrepõem no tempo.</translation>
</message>
<message>
<source>The recording was paused; the pauses are shown as missing samples.</source>
<translation>O registro foi pausado; as pausas aparecem como amostras ausentes.</translation>
</message>
<message>
<source>Of its sheets, "{name}" has the most numbers and was read.</source>
<translation>Das planilhas, "{name}" tem mais números e foi a lida.</translation>
</message>
<message>
<source>"{name}" is a link, and was not followed.</source>
<translation>"{name}" é um link, e não foi seguido.</translation>
</message>
<message>
<source>It refers to "{name}", which is outside its folder.</source>
<translation>Ele se refere a "{name}", que está fora da sua pasta.</translation>
</message>
<message>
<source>"{name}" is declared, but its values were never written.</source>
<translation>"{name}" está declarado, mas seus valores nunca foram gravados.</translation>
</message>
<message>
<source>It holds exported segments, not a recording. Open the recording that they came from.</source>
<translation>Ele contém segmentos exportados, e não um registro. Abra o registro de onde vieram.</translation>
</message>
<message>
<source>This is what has been saved of a recording that is still running, or that could not be finished here, as on a full disk. Other programs cannot read it yet.</source>
<translation>Isto é o que foi salvo de uma gravação ainda em andamento, ou que não pôde ser finalizada aqui, como em um disco cheio. Outros programas ainda não conseguem lê-la.</translation>
</message>
<message>
<source>It holds MATLAB objects, such as tables or timeseries, which only MATLAB can read. Save their samples as plain arrays.</source>
<translation>Contém objetos do MATLAB, como table ou timeseries, que só o MATLAB lê. Salve as amostras como matrizes simples.</translation>
</message>
<message>
<source>"{name}" holds Python objects, which are never loaded.</source>
<translation>"{name}" contém objetos Python, que nunca são carregados.</translation>
</message>
<message>
<source>Part of the file is damaged or missing; the rest was read.</source>
<translation>Parte do arquivo está danificada ou ausente; o restante foi lido.</translation>
</message>
<message>
<source>It lists segments that are files of their own. Open one of those.</source>
<translation>Ele lista segmentos que são arquivos próprios. Abra um deles.</translation>
</message>
<message>
<source>It is a folder, not a recording.</source>
<translation>É uma pasta, e não um registro.</translation>
</message>
<message>
<source>There is no such file.</source>
<translation>Esse arquivo não existe.</translation>
</message>
<message>
<source>It is not an ordinary file.</source>
<translation>Não é um arquivo comum.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>O arquivo está vazio.</translation>
</message>
<message>
<source>Its name ends in {suffix}, but its content is not {format}: it is damaged or wrongly named.</source>
<translation>O nome termina em {suffix}, mas o conteúdo não é {format}: está danificado ou com o nome errado.</translation>
</message>
<message>
<source>Its format is not one that EMG Studio reads. Export it as text, EDF, C3D or MATLAB from the program that recorded it.</source>
<translation>O EMG Studio não lê esse formato. Exporte-o como texto, EDF, C3D ou MATLAB no programa que fez o registro.</translation>
</message>
<message>
<source>There is not enough memory for it.</source>
<translation>Não há memória suficiente para ele.</translation>
</message>
<message>
<source>It starts like {format} but is damaged or cut short ({detail}).</source>
<translation>Ele começa como {format}, mas está danificado ou incompleto ({detail}).</translation>
</message>
<message>
<source>The multiplier must be a number above zero.</source>
<translation>O multiplicador deve ser um número maior que zero.</translation>
</message>
<message>
<source>"{name}" is not a text encoding.</source>
<translation>"{name}" não é uma codificação de texto.</translation>
</message>
<message>
<source>Counts are turned into µV with the maker's figures for its EMG sensor ({supply:g} V supply, gain {gain:g}).</source>
<translation>As contagens são convertidas em µV com os dados do fabricante para o sensor de EMG (alimentação de {supply:g} V, ganho {gain:g}).</translation>
</message>
<message>
<source>Leave the numbers as they are</source>
<translation>Deixar os números como estão</translation>
</message>
<message>
<source>Keep {rate} Hz</source>
<translation>Manter {rate} Hz</translation>
</message>
<message>
<source>Read it at {rate} Hz</source>
<translation>Ler a {rate} Hz</translation>
</message>
<message>
<source>It does not state its sampling rate, so one must be given.</source>
<translation>Ele não informa sua taxa de amostragem, então é preciso fornecer uma.</translation>
</message>
<message>
<source>The header says {lines}, but not plainly what the sampling rate is, so one must be given.</source>
<translation>O cabeçalho diz {lines}, mas não deixa clara a taxa de amostragem, então é preciso informá-la.</translation>
</message>
<message>
<source>Its header promises {stated:g} s but the file holds {present:g} s, which is what was read.</source>
<translation>O cabeçalho indica {stated:g} s, mas o arquivo contém {present:g} s, que é o que foi lido.</translation>
</message>
<message>
<source>Gaps in time: {count}, the first at {at:.3f} s. They span {missing} samples, and what follows each keeps its true time.</source>
<translation>Lacunas no tempo: {count}, a primeira em {at:.3f} s. Elas somam {missing} amostras, e o que vem após cada uma mantém o tempo verdadeiro.</translation>
</message>
<message>
<source>Its clock starts again; the {count} blocks are put end to end.</source>
<translation>Seu relógio recomeça; os {count} blocos foram postos em sequência.</translation>
</message>
<message>
<source>"{name}" ends after {rows} of the {total} rows. It is read at the rate of the others; if it was sampled more slowly, its times are wrong.</source>
<translation>"{name}" termina após {rows} das {total} linhas. A leitura usa a taxa das outras colunas; se a amostragem foi mais lenta, os tempos estão errados.</translation>
</message>
<message>
<source>It needs "{name}" in the same folder, and that is missing.</source>
<translation>Ele precisa de "{name}" na mesma pasta, e esse arquivo está faltando.</translation>
</message>
<message>
<source>Its times do not increase, so they give no sampling rate.</source>
<translation>Seus tempos não aumentam, então não indicam uma taxa de amostragem.</translation>
</message>
<message>
<source>Its rows were stamped in bunches as they arrived, so the rate of {rate:.6g} Hz is an estimate. Give the rate if you know it.</source>
<translation>As linhas receberam a hora em blocos, ao chegar, por isso a taxa de {rate:.6g} Hz é uma estimativa. Informe a taxa, se souber.</translation>
</message>
<message>
<source>The header says {stated:g} Hz but the times say {found:.6g} Hz. The header's rate is used.</source>
<translation>O cabeçalho diz {stated:g} Hz, mas os tempos dizem {found:.6g} Hz. É usada a taxa do cabeçalho.</translation>
</message>
<message>
<source>Its times jump so far that nearly all of it would be a gap.</source>
<translation>Seus tempos saltam tanto que quase tudo seria uma lacuna.</translation>
</message>
<message>
<source>Rows that repeat an earlier timestamp: {count}. The first row at each time is used.</source>
<translation>Linhas que repetem um instante anterior: {count}. É usada a primeira linha de cada instante.</translation>
</message>
<message>
<source>Rows that repeat an earlier timestamp: {count}. All rows are kept, evenly spaced at {rate:.6g} Hz.</source>
<translation>Linhas que repetem um instante anterior: {count}. Todas as linhas são mantidas, igualmente espaçadas a {rate:.6g} Hz.</translation>
</message>
<message>
<source>Its times count samples, so a sampling rate must be given.</source>
<translation>Os tempos contam amostras, então é preciso informar a taxa de amostragem.</translation>
</message>
<message>
<source>The column "{name}" gives no unit. It is read as {unit}, since in seconds the rate would be {slow:.3g} Hz.</source>
<translation>A coluna "{name}" não informa a unidade. Foi lida como {unit}, pois em segundos a taxa seria {slow:.3g} Hz.</translation>
</message>
<message>
<source>The column "{name}" gives no unit. It is read as seconds, which makes the rate {fast} Hz. Give its unit if it is in minutes.</source>
<translation>A coluna "{name}" não informa a unidade. Ela é lida em segundos, o que dá uma taxa de {fast} Hz. Informe a unidade se estiver em minutos.</translation>
</message>
<message>
<source>The column "{name}" also gives its unit as {unit}, which is how it is read.</source>
<translation>A coluna "{name}" também informa a unidade {unit}, e é assim que ela é lida.</translation>
</message>
<message>
<source>It counts samples: I will give the rate</source>
<translation>Ela conta amostras: vou informar a taxa</translation>
</message>
<message>
<source>Times in {unit}</source>
<translation>Tempos em {unit}</translation>
</message>
<message>
<source>That column skips a few ticks {count} times. The rows are put end to end, so by the end times are {shift:.2f} s earlier than the column's. Give its unit to keep its times.</source>
<translation>Essa coluna salta alguns instantes {count} vezes. As linhas foram postas em sequência, então no final os tempos ficam {shift:.2f} s antes dos da coluna. Informe a unidade para manter os tempos dela.</translation>
</message>
<message>
<source>It unpacks to over 500 times its size, as no recording does.</source>
<translation>Ele se descompacta em mais de 500 vezes o seu tamanho, o que nenhum registro faz.</translation>
</message>
<message>
<source>The last line is cut short, and was left out.</source>
<translation>A última linha está incompleta, e foi deixada de fora.</translation>
</message>
<message>
<source>Its rows cannot be split into cells ({detail}).</source>
<translation>Suas linhas não podem ser divididas em células ({detail}).</translation>
</message>
<message>
<source>The text is not Unicode. It is read as {name}; check any accents.</source>
<translation>O texto não é Unicode. Foi lido como {name}; confira os acentos.</translation>
</message>
<message>
<source>It is not a list of events in text.</source>
<translation>Ele não é uma lista de eventos em texto.</translation>
</message>
<message>
<source>Its text encoding is unclear. Save it as UTF-8.</source>
<translation>A codificação do texto não está clara. Salve-o como UTF-8.</translation>
</message>
<message>
<source>It has no column of times, such as "onset" or "time".</source>
<translation>Ele não tem uma coluna de tempos, como "onset" ou "tempo".</translation>
</message>
<message>
<source>Its times are in "{unit}". Save them in seconds.</source>
<translation>Os tempos estão em "{unit}". Salve-os em segundos.</translation>
</message>
<message>
<source>"{cell}" in row {row} is not a time in seconds.</source>
<translation>"{cell}" na linha {row} não é um tempo em segundos.</translation>
</message>
<message>
<source>It is text, but holds no table of numbers.</source>
<translation>É texto, mas não contém uma tabela de números.</translation>
</message>
<message>
<source>A line such as "{line}" could be one number or two. Say whether the decimal mark is a comma or a point.</source>
<translation>Uma linha como "{line}" pode ser um número ou dois. Informe se o separador decimal é vírgula ou ponto.</translation>
</message>
<message>
<source>In "{cell}" the mark could be decimal or could group thousands. Say whether the decimal mark is a comma or a point.</source>
<translation>Em "{cell}", o separador pode ser decimal ou de milhar. Informe se o separador decimal é vírgula ou ponto.</translation>
</message>
<message>
<source>Its header lists {listed} channels, but its rows have {found}.</source>
<translation>O cabeçalho lista {listed} canais, mas as linhas têm {found}.</translation>
</message>
<message>
<source>Channels of "{name}" have no fixed rate, and were left out.</source>
<translation>Os canais de "{name}" não têm taxa fixa e foram deixados de fora.</translation>
</message>
<message>
<source>Counts are turned into volts with the header's ranges and bit depth.</source>
<translation>As contagens são convertidas em volts com as faixas e o número de bits do cabeçalho.</translation>
</message>
<message>
<source>Its counts should be whole numbers, but have a comma or a point. Use the original file, or save it again without marks for thousands.</source>
<translation>As contagens deveriam ser números inteiros, mas têm vírgula ou ponto. Use o arquivo original, ou salve-o de novo sem separador de milhares.</translation>
</message>
<message>
<source>It has times or counters, but no column of samples.</source>
<translation>Ele tem tempos ou contadores, mas nenhuma coluna de amostras.</translation>
</message>
<message>
<source>Its cells mix the units {units}. Save them as plain numbers in one unit, named in the heading.</source>
<translation>Suas células misturam as unidades {units}. Salve-as como números simples em uma só unidade, indicada no cabeçalho.</translation>
</message>
<message>
<source>In "{line}" a mark for thousands or decimals cannot be told from what parts the values. Use the original log, or save it again without marks for thousands and with decimal points.</source>
<translation>Em "{line}" não se distingue o separador de milhares ou de decimais do que separa os valores. Use o arquivo original, ou salve-o de novo sem separador de milhares e com ponto decimal.</translation>
</message>
<message>
<source>"{cells}" is read as two values, as on the other lines. If its mark groups thousands, use the original log.</source>
<translation>"{cells}" é lido como dois valores, como nas outras linhas. Se o separador é de milhares, use o arquivo original.</translation>
</message>
<message>
<source>It looks like a serial log, but too many lines are not plain numbers, such as "{line}". Use the original log.</source>
<translation>Parece vir de um terminal serial, mas há linhas demais que não são só números, como "{line}". Use o arquivo original.</translation>
</message>
<message>
<source>column {number}</source>
<translation>coluna {number}</translation>
</message>
<message>
<source>It has no column "{name}".</source>
<translation>Ele não tem a coluna "{name}".</translation>
</message>
<message>
<source>Empty rows, which were skipped: {count}.</source>
<translation>Linhas vazias, que foram ignoradas: {count}.</translation>
</message>
<message>
<source>Data row {row} has more cells than the table has columns. Check the separator and the decimal mark.</source>
<translation>A linha de dados {row} tem mais células do que a tabela tem colunas. Confira o separador de colunas e o decimal.</translation>
</message>
<message>
<source>Cells of "{name}" that are not numbers, taken as missing: {count}. The first is "{cell}" in data row {row}.</source>
<translation>Células de "{name}" que não são números, tomadas como ausentes: {count}. A primeira é "{cell}", na linha de dados {row}.</translation>
</message>
<message>
<source>Lines of text among the numbers, which were skipped: {count}. The first is "{line}".</source>
<translation>Linhas de texto entre os números, que foram ignoradas: {count}. A primeira é "{line}".</translation>
</message>
<message>
<source>Its review, {name}, cannot be read: {cause}.</source>
<translation>Sua revisão, {name}, não pode ser lida: {cause}.</translation>
</message>
<message>
<source>The review file was damaged, so its last good copy was opened. The damaged file is kept beside it.</source>
<translation>O arquivo da revisão estava danificado, então foi aberta a última cópia íntegra. O arquivo danificado foi mantido ao lado.</translation>
</message>
<message>
<source>The review file is damaged and has no good copy, so the review starts again. The damaged file is kept beside it.</source>
<translation>O arquivo da revisão está danificado e não tem cópia íntegra, então a revisão recomeça. O arquivo danificado foi mantido ao lado.</translation>
</message>
<message>
<source>Work from another window is kept apart in {names}. Open that file to see it.</source>
<translation>O trabalho de outra janela está guardado à parte em {names}. Abra esse arquivo para vê-lo.</translation>
</message>
<message>
<source>Its review was found in {name}, and carries on from there.</source>
<translation>Sua revisão foi encontrada em {name}, e continua dali.</translation>
</message>
<message>
<source>The review under this name is of a different recording, so this one starts again. That review is kept.</source>
<translation>A revisão com este nome é de outra gravação, então esta começa do zero. Aquela revisão é mantida.</translation>
</message>
<message>
<source>The review file is damaged.</source>
<translation>O arquivo da revisão está danificado.</translation>
</message>
<message>
<source>Its review was saved by a newer EMG Studio. Update to open it; it has not been changed.</source>
<translation>Sua revisão foi salva por um EMG Studio mais novo. Atualize para abri-la; ela não foi alterada.</translation>
</message>
<message>
<source>{name} is now a different recording, so it is left out.</source>
<translation>{name} agora é outra gravação, por isso foi deixado de fora.</translation>
</message>
<message>
<source>Change how the file is read</source>
<translation>Mudar como o arquivo é lido</translation>
</message>
<message>
<source>Confirm how the file is read</source>
<translation>Confirmar como o arquivo é lido</translation>
</message>
<message>
<source>Its recording, {name}, is not where it was. Put the two in one folder.</source>
<translation>Seu registro, {name}, não está onde estava. Coloque os dois na mesma pasta.</translation>
</message>
<message>
<source>This version reads {names} differently, and the markers were carried over. Check them.</source>
<translation>Esta versão lê {names} de outro modo, e os marcadores foram transferidos. Confira-os.</translation>
</message>
<message>
<source>The signal of {names} is not what it was when it was reviewed, so its review starts again. The earlier review file is kept beside the new one.</source>
<translation>O sinal de {names} não é o mesmo de quando foi revisado, então sua revisão recomeça. O arquivo da revisão anterior foi mantido ao lado do novo.</translation>
</message>
<message>
<source>The recording's file has changed since it was reviewed. Check the markers.</source>
<translation>O arquivo do registro mudou desde a revisão. Confira os marcadores.</translation>
</message>
<message>
<source>The pooled walk {name} is gone, or is now another recording. Put it back, or choose “This walk alone” in the Gait pane.</source>
<translation>A caminhada reunida {name} sumiu, ou agora é outro registro. Recoloque-a, ou escolha “Só esta caminhada” na aba Marcha.</translation>
</message>
<message>
<source>{name} is this same walk.</source>
<translation>{name} é esta mesma caminhada.</translation>
</message>
<message>
<source>{name} has no foot contacts. Open it and mark them.</source>
<translation>{name} não tem contatos do pé. Abra-a e marque-os.</translation>
</message>
<message>
<source>{name} has none of these muscles.</source>
<translation>{name} não tem nenhum destes músculos.</translation>
</message>
<message>
<source>first rater</source>
<translation>primeiro avaliador</translation>
</message>
<message>
<source>{name} is in {found} in {recording}, not in {unit}. Open it and set its unit first.</source>
<translation>{name} está em {found} em {recording}, e não em {unit}. Abra-o e defina a unidade primeiro.</translation>
</message>
<message>
<source>{recording} holds the same signal as this task, so it is no separate MVC. Choose the recording of a maximal effort, or select one as a span of this recording.</source>
<translation>{recording} contém o mesmo sinal desta tarefa, portanto não é uma CVM à parte. Escolha o registro de um esforço máximo, ou selecione um como trecho deste registro.</translation>
</message>
<message>
<source>{name} is simulated, so it is no reference for a real recording.</source>
<translation>{name} é uma simulação, por isso não serve de referência para uma gravação real.</translation>
</message>
<message>
<source>{name} is a real recording, so it is no reference for a simulated one.</source>
<translation>{name} é uma gravação real, por isso não serve de referência para uma simulada.</translation>
</message>
<message>
<source>The recording's folder is read-only, so the review is kept in {path}.</source>
<translation>A pasta do registro é somente leitura, então a revisão fica em {path}.</translation>
</message>
<message>
<source>This review was also changed elsewhere, and the file holds both sets of edits. Open the recording again to see them together.</source>
<translation>Esta revisão também foi alterada em outro lugar, e o arquivo guarda os dois conjuntos de edições. Abra o registro de novo para vê-los juntos.</translation>
</message>
<message>
<source>This recording's review was changed in another window or by a script. Your work here is saved beside it as {name}.</source>
<translation>A revisão deste registro foi alterada em outra janela ou por um script. Seu trabalho aqui foi salvo ao lado como {name}.</translation>
</message>
<message>
<source>the disk is full</source>
<translation>o disco está cheio</translation>
</message>
<message>
<source>the disk is read-only</source>
<translation>o disco é somente leitura</translation>
</message>
<message>
<source>permission is denied, or another program has it open</source>
<translation>não há permissão, ou outro programa o mantém aberto</translation>
</message>
<message>
<source>its folder does not exist</source>
<translation>sua pasta não existe</translation>
</message>
<message>
<source>its name is too long</source>
<translation>o nome é longo demais</translation>
</message>
<message>
<source>Cannot write {path}: {cause}.</source>
<translation>Não foi possível gravar {path}: {cause}.</translation>
</message>
<message>
<source>Your table of usual timing is damaged, or from a newer EMG Studio. Enter it again in the Gait pane.</source>
<translation>A sua tabela de padrão habitual está danificada, ou é de um EMG Studio mais novo. Digite-a de novo na aba Marcha.</translation>
</message>
<message>
<source>That name is too long. Choose a shorter one.</source>
<translation>Esse nome é longo demais. Escolha um mais curto.</translation>
</message>
<message>
<source>Windows does not allow the name "{name}". Choose another.</source>
<translation>O Windows não permite o nome "{name}". Escolha outro.</translation>
</message>
<message>
<source>That is the recording itself. Choose another name.</source>
<translation>Esse é o próprio registro. Escolha outro nome.</translation>
</message>
<message>
<source>A4</source>
<translation>A4</translation>
</message>
<message>
<source>Letter</source>
<translation>Carta</translation>
</message>
<message>
<source>The clinic's letterhead is damaged, or from a newer EMG Studio, and is left out. Set it again under Report.</source>
<translation>O timbre da clínica está danificado, ou é de um EMG Studio mais novo, e ficou de fora. Defina-o de novo em Relatório.</translation>
</message>
<message>
<source>channels</source>
<translation>canais</translation>
</message>
<message>
<source>samples to hold in memory</source>
<translation>amostras para manter na memória</translation>
</message>
<message>
<source>bytes of header</source>
<translation>bytes de cabeçalho</translation>
</message>
<message>
<source>levels of nesting</source>
<translation>níveis de aninhamento</translation>
</message>
<message>
<source>variables</source>
<translation>variáveis</translation>
</message>
<message>
<source>bytes once unpacked</source>
<translation>bytes após descompactar</translation>
</message>
<message>
<source>It has more than {most:,} {what}, the limit.</source>
<translation>Ele tem mais de {most:,} {what}, o limite.</translation>
</message>
<message>
<source>It is not a model saved by EMG Studio, or it is damaged.</source>
<translation>Ele não é um modelo salvo pelo EMG Studio, ou está danificado.</translation>
</message>
<message>
<source>Give the preset a name of its own.</source>
<translation>Dê à predefinição um nome próprio.</translation>
</message>
</context>
</TS>